package apps;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

/** It has its own post-processor, whose validator has one more rule. */
@App
@Import(Services.class)
class OwnMethodValidation {
  @Bean
  static MethodValidationPostProcessor methods() {
    MethodValidationPostProcessor methods = new MethodValidationPostProcessor();
    methods.setValidator(Validators.BareProvider.validator());
    methods.setProxyTargetClass(true);
    methods.setAdaptConstraintViolations(true);
    return methods;
  }
}
