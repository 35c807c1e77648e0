module example {
  requires transitive dev.satisfier;

  exports example;
}
