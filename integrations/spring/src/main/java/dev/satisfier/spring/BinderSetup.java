package dev.satisfier.spring;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils.MethodFilter;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;

/**
 * Joins each binder after the application's {@code @InitBinder} methods, which so find it as they
 * would without the starter.
 *
 * <p>Our advice is the last one, but a controller's own methods come after all advice, and Spring
 * has no extension point behind them. For such a controller one more method is put at the end of
 * the adapter's cached list.
 */
final class BinderSetup
    implements SmartInitializingSingleton, ApplicationListener<ContextRefreshedEvent> {
  /** What differs between Spring MVC and WebFlux. */
  interface Stack {
    /** Returns the handlers that a context maps, without those of its parent. */
    List<HandlerMethod> handlersIn(ApplicationContext context);

    @Nullable Object adapterOf(HandlerMethod handler, ApplicationContext context);

    Class<?> advice();

    /** Returns the path from an adapter to its {@code @InitBinder} methods by controller. */
    String cachePath();

    /** Returns the static method that calls {@link RequestState#finishBinder}. */
    Method lastMethod();
  }

  /** When the binders of a controller are joined. */
  private enum Turn {
    IN_ADVICE,
    IN_LAST_METHOD,
    /** Methods of the application follow our advice, and none of ours follows them. */
    TOO_EARLY
  }

  private record Plan(Turn turn, @Nullable ArgumentValidator methodValidation) {}

  private static final MethodFilter INIT_BINDER =
      method -> AnnotatedElementUtils.hasAnnotation(method, InitBinder.class);

  private final Map<Class<?>, Plan> plans = new ConcurrentHashMap<>();
  private final Stack stack;
  private final AdapterSetup adapters;
  private final ApplicationContext context;

  BinderSetup(Stack stack, AdapterSetup adapters, ApplicationContext context) {
    this.stack = stack;
    this.adapters = adapters;
    this.context = context;
  }

  @Override
  public void afterSingletonsInstantiated() {
    planAll(context);
  }

  /** For a child context, and for handlers that were mapped at the end of start-up. */
  @Override
  public void onApplicationEvent(ContextRefreshedEvent event) {
    planAll(event.getApplicationContext());
  }

  /** Takes a binder from our advice. */
  void join(DataBinder binder, RequestState state) {
    HandlerMethod handler = state.handler();
    Plan plan =
        handler == null
            ? new Plan(Turn.IN_ADVICE, null)
            : plans.computeIfAbsent(
                handler.getBeanType(),
                unused -> plan(handler, context, adviceAfterOurs(context), false));
    if (plan.turn() == Turn.IN_LAST_METHOD) {
      state.finishBindersWith(
          last -> BinderCheck.join(last, state, adapters.checks(), plan.methodValidation()));
      return;
    }
    if (handler != null && plan.turn() == Turn.TOO_EARLY) {
      Warnings.once(
          handler.getBeanType(),
          "Satisfiers may not check the requests of %s, because they cannot join its binders after its @InitBinder methods. Map its handlers before the context has started.");
    }
    // A method that follows may set its validator only if the binder has none.
    if (plan.turn() == Turn.IN_ADVICE || binder.getValidator() != null) {
      BinderCheck.join(binder, state, adapters.checks(), plan.methodValidation());
    }
  }

  private void planAll(ApplicationContext source) {
    List<HandlerMethod> handlers = stack.handlersIn(source);
    List<ControllerAdviceBean> later = handlers.isEmpty() ? List.of() : adviceAfterOurs(source);
    Set<Class<?>> seen = new HashSet<>();
    for (HandlerMethod handler : handlers) {
      if (seen.add(handler.getBeanType())) {
        plans.put(handler.getBeanType(), plan(handler, source, later, true));
      }
    }
  }

  /** During a request it is too late to append: the adapter has read its list. */
  private Plan plan(
      HandlerMethod handler,
      ApplicationContext source,
      List<ControllerAdviceBean> later,
      boolean mayAppend) {
    Class<?> controller = handler.getBeanType();
    Object adapter = stack.adapterOf(handler, source);
    Set<Method> own = MethodIntrospector.selectMethods(controller, INIT_BINDER);
    Turn turn = Turn.IN_ADVICE;
    if (!own.isEmpty() || later.stream().anyMatch(one -> one.isApplicableToBeanType(controller))) {
      turn =
          mayAppend && adapter != null && append(adapter, controller, own)
              ? Turn.IN_LAST_METHOD
              : Turn.TOO_EARLY;
    }
    return new Plan(turn, adapter == null ? null : adapters.methodValidationOf(adapter));
  }

  @SuppressWarnings("unchecked") // The type of Spring's field.
  private boolean append(Object adapter, Class<?> controller, Set<Method> own) {
    if (!(SpringInternals.field(adapter, stack.cachePath()) instanceof Map<?, ?> cache)) {
      return false;
    }
    Set<Method> all = new LinkedHashSet<>(own);
    all.add(stack.lastMethod());
    ((Map<Class<?>, Set<Method>>) cache).put(controller, all);
    return true;
  }

  /** Another library's advice may have no order either, and be registered after ours. */
  private List<ControllerAdviceBean> adviceAfterOurs(ApplicationContext source) {
    return ControllerAdviceBean.findAnnotatedBeans(source).stream()
        .dropWhile(one -> one.getBeanType() != stack.advice())
        .skip(1)
        .filter(
            one -> {
              Class<?> type = one.getBeanType();
              return type != null && !MethodIntrospector.selectMethods(type, INIT_BINDER).isEmpty();
            })
        .toList();
  }
}
