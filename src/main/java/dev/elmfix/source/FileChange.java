package dev.elmfix.source;

import java.util.Optional;

/** One file before and after; an absent side means that the file is created or deleted. */
public record FileChange(String path, Optional<String> before, Optional<String> after) {}
