package dev.elmfix.semantic;

/** What a name refers to. */
sealed interface Binding permits Local, Global {}
