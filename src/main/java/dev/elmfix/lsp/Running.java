package dev.elmfix.lsp;

import dev.elmfix.session.live.LiveSession;

/** The parts of a server that has been initialized. */
record Running(
    Editor editor,
    LiveSession session,
    Diagnostics diagnostics,
    Publisher publisher,
    Folders folders,
    Settings settings) {}
