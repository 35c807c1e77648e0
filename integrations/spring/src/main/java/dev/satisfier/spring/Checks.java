package dev.satisfier.spring;

import dev.satisfier.Expectation;
import dev.satisfier.SpecOptions;
import jakarta.validation.ClockProvider;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ValidatorFactory;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.Errors;

/** Runs satisfiers with the messages and the clock of one application. */
final class Checks {
  private record Choice(Satisfier satisfier, List<Class<?>> groups) {}

  private final Map<Choice, Expectation<Object>> rules = new ConcurrentHashMap<>();
  private final MessageSource messages;
  private final SpecOptions options;

  Checks(ApplicationContext context) {
    messages = context;
    Supplier<ClockProvider> clocks = SingletonSupplier.of(() -> clocksOf(context));
    options =
        SpecOptions.defaults()
            .clock(new CurrentClock(() -> clocks.get().getClock()))
            .instances(type -> instanceOf(type, context));
  }

  /**
   * A validator is made for each constraint, as Spring does for a provider. A predicate may be a
   * bean.
   */
  private static @Nullable Object instanceOf(Class<?> type, ApplicationContext context) {
    if (ConstraintValidator.class.isAssignableFrom(type)) {
      return context.getAutowireCapableBeanFactory().createBean(type);
    }
    Object bean = context.getBeanProvider(type).getIfUnique();
    boolean isPlain =
        Arrays.stream(type.getDeclaredConstructors()).anyMatch(one -> one.getParameterCount() == 0);
    return bean != null || isPlain
        ? bean
        : context.getAutowireCapableBeanFactory().createBean(type);
  }

  List<Finding> findIn(Object value, List<Class<?>> groups) {
    return ValueWalk.findIn(
        value,
        groups,
        (satisfier, chosen) ->
            rules.computeIfAbsent(
                new Choice(satisfier, chosen), unused -> satisfier.rules(chosen, options)));
  }

  /** Adds what the satisfiers find in a value to what other validators have found. */
  void validate(Object value, List<Class<?>> groups, Errors errors) {
    BindingErrors.add(Duplicates.newIn(errors, value, findIn(value, groups)), errors, wording());
  }

  SpecOptions optionsFor(List<Class<?>> groups) {
    return Satisfier.withGroups(options, groups);
  }

  /** Returns the wording for the request that this thread is serving. */
  Wording wording() {
    return new Wording(messages, LocaleContextHolder.getLocale());
  }

  static List<Class<?>> groupsIn(Object[] hints) {
    return Arrays.stream(hints)
        .filter(Class.class::isInstance)
        .<Class<?>>map(hint -> (Class<?>) hint)
        .toList();
  }

  private static ClockProvider clocksOf(ApplicationContext context) {
    ValidatorFactory factory = context.getBeanProvider(ValidatorFactory.class).getIfUnique();
    return factory == null || MissingProvider.isMissing()
        ? Clock::systemDefaultZone
        : factory.getClockProvider();
  }

  /** Asks anew each time, since a provider may answer with a fixed clock for each request. */
  private static final class CurrentClock extends Clock {
    private final Supplier<Clock> clock;

    CurrentClock(Supplier<Clock> clock) {
      this.clock = clock;
    }

    @Override
    public ZoneId getZone() {
      return clock.get().getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return new CurrentClock(() -> clock.get().withZone(zone));
    }

    @Override
    public Instant instant() {
      return clock.get().instant();
    }
  }
}
