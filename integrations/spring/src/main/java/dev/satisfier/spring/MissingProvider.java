package dev.satisfier.spring;

import java.lang.reflect.Field;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Copes with an application that has Jakarta Validation's API, which this starter brings for
 * {@code @Valid}, and no provider.
 *
 * <p>Spring Boot takes the API alone as proof of a provider, and would fail to start on any {@code
 * Validated} properties. It has no setting for that, so its binder's flag is cleared. The API is
 * there whether or not our auto-configuration is, so this is also listed in spring.factories.
 */
final class MissingProvider
    implements BeanPostProcessor, ApplicationContextInitializer<ConfigurableApplicationContext> {
  static final String BINDER =
      "org.springframework.boot.context.properties.ConfigurationPropertiesBinder";
  static final String SERVICE = "META-INF/services/jakarta.validation.spi.ValidationProvider";
  static final String FLAG = "jsr303Present";

  static boolean isMissing() {
    ClassLoader loader = ClassUtils.getDefaultClassLoader();
    return loader != null && loader.getResource(SERVICE) == null;
  }

  @Override
  public void initialize(ConfigurableApplicationContext context) {
    context.getBeanFactory().addBeanPostProcessor(this);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean.getClass().getName().equals(BINDER) && isMissing()) {
      Field flag = ReflectionUtils.findField(bean.getClass(), FLAG, boolean.class);
      if (flag != null) {
        ReflectionUtils.makeAccessible(flag);
        ReflectionUtils.setField(flag, bean, false);
      }
    }
    return bean;
  }
}
