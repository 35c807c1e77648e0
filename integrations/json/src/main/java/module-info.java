/** Reads JSON into records, or into maps and lists, and writes results as JSON. */
module dev.satisfier.json {
  requires transitive dev.satisfier;
  requires static org.jspecify;
  requires tools.jackson.core;

  exports dev.satisfier.json;
}
