package dev.satisfier.blackbox.docs;

/** A piece of a page, and the line of the page on which it starts. */
record Fragment(int line, String text) {}
