package dev.satisfier.processor.model;

/** A place in the user's source. Only the stage that reads it knows what is behind it. */
public interface SourceSite {
  /** Returns the place of an attribute of the annotation here, or this if there is none. */
  SourceSite attribute(String name);
}
