module app {
  requires dev.satisfier;
}
