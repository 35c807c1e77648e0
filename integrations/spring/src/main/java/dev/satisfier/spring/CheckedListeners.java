package dev.satisfier.spring;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.messaging.handler.annotation.support.MessageHandlerMethodFactory;
import org.springframework.messaging.handler.invocation.InvocableHandlerMethod;
import org.springframework.messaging.support.GenericMessage;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;

/**
 * An application's own factory of listener methods, which does not give away its validator. The
 * factory calls the listener through a proxy that checks the payload, and nothing else sees it.
 */
record CheckedListeners(MessageHandlerMethodFactory factory, Checks checks)
    implements MessageHandlerMethodFactory {
  @Override
  public InvocableHandlerMethod createInvocableHandlerMethod(Object bean, Method method) {
    Class<?> owner = AopUtils.getTargetClass(bean);
    List<MethodParameter> payloads =
        Parameters.of(method, owner)
            .filter(one -> Parameters.hintsOf(one) != null)
            .filter(one -> TypeGraph.mayLeadToRules(Parameters.typeOf(one), owner))
            .toList();
    if (payloads.isEmpty() || !ServiceProxies.canProxy(owner)) {
      return factory.createInvocableHandlerMethod(bean, method);
    }
    ProxyFactory proxy = new ProxyFactory(bean);
    proxy.setProxyTargetClass(!AopUtils.isJdkDynamicProxy(bean));
    proxy.addAdvice(
        (MethodInterceptor)
            call -> {
              if (call.getMethod().getName().equals(method.getName())) {
                payloads.forEach(
                    payload -> check(payload, call.getArguments()[payload.getParameterIndex()]));
              }
              return call.proceed();
            });
    return factory.createInvocableHandlerMethod(proxy.getProxy(owner.getClassLoader()), method);
  }

  private void check(MethodParameter parameter, @Nullable Object payload) {
    if (payload != null) {
      BindingResult errors =
          new BeanPropertyBindingResult(
              payload, Objects.requireNonNullElse(parameter.getParameterName(), "payload"));
      checks.validate(
          payload, Checks.groupsIn(Objects.requireNonNull(Parameters.hintsOf(parameter))), errors);
      if (errors.hasErrors()) {
        // The listener's own message is not known here.
        throw new org.springframework.messaging.handler.annotation.support
            .MethodArgumentNotValidException(new GenericMessage<>(payload), parameter, errors);
      }
    }
  }
}
