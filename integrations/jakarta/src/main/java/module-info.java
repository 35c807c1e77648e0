/** Lets satisfiers run {@code ConstraintValidator}s. */
module dev.satisfier.jakarta {
  requires transitive dev.satisfier;
  requires transitive jakarta.validation;
  requires static org.jspecify;

  exports dev.satisfier.jakarta;
}
