package dev.satisfier.processor.model;

import java.util.SortedMap;

/** A message with keys and parameters in braces, which are filled in when it is asked for. */
public record Template(String text, SortedMap<String, String> parameters) {}
