/** Annotations, expectations and result types. */
@SuppressWarnings("module") // The modules that see the internals are built after this one.
module dev.satisfier {
  requires static org.jspecify;

  exports dev.satisfier;
  exports dev.satisfier.annotation;
  exports dev.satisfier.data;
  exports dev.satisfier.expect;
  exports dev.satisfier.format;
  exports dev.satisfier.support;
  exports dev.satisfier.internal.access to
      dev.satisfier.json,
      dev.satisfier.spring,
      dev.satisfier.test;
  exports dev.satisfier.internal.check to
      dev.satisfier.processor,
      dev.satisfier.spring,
      dev.satisfier.test;
  exports dev.satisfier.internal.message to
      dev.satisfier.json,
      dev.satisfier.processor,
      dev.satisfier.spring,
      dev.satisfier.test;
  exports dev.satisfier.internal.parse to
      dev.satisfier.json,
      dev.satisfier.spring;
  exports dev.satisfier.internal.report to
      dev.satisfier.json,
      dev.satisfier.spring,
      dev.satisfier.test;
  exports dev.satisfier.internal.value to
      dev.satisfier.json,
      dev.satisfier.processor,
      dev.satisfier.spring,
      dev.satisfier.test;
}
