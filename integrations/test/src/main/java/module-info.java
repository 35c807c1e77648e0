/** Assertions, transcripts and adapters for test libraries. */
@SuppressWarnings("requires-automatic") // Hamcrest has a fixed module name but no descriptor.
module dev.satisfier.test {
  requires transitive dev.satisfier;
  requires transitive org.opentest4j;
  requires static org.assertj.core;
  requires static org.hamcrest;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.mockito;

  exports dev.satisfier.test;
}
