package org.scomber;

/** Marks the result of a command, whose JSON ends with {@link Json#FORMAT_VERSION}. */
interface Versioned {}
