package dev.satisfier.spring;

import dev.satisfier.Result;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.DataBinder;

/** A form that could not be made, because a constructor called {@code requireComponents}. */
record RefusedForm(MethodParameter parameter, String name, List<Finding> findings) {
  /**
   * Returns the refusal behind a failure, or null if it is none of a form. Spring says only which
   * class threw, so each part of that class is bound again on its own.
   */
  static @Nullable RefusedForm of(
      Throwable failure, RequestState state, Map<String, String[]> fields) {
    DataBinder binder = state.unfinishedForm();
    Result first = Finding.refusalIn(failure);
    if (binder == null
        || first == null
        || !(failure instanceof BeanInstantiationException thrown)) {
      return null;
    }
    MethodParameter parameter = Objects.requireNonNull(RequestState.parameterToConstruct(binder));
    ResolvableType form = Parameters.valueTypeOf(parameter);
    Class<?> refuser = thrown.getBeanClass();
    ResolvableType type = ResolvableType.forClass(refuser);
    List<Finding> findings = new ArrayList<>();
    for (String prefix : prefixesOf(refuser, form, fields.keySet())) {
      try {
        binderLike(binder, type).construct(new Part(fields, prefix));
      } catch (BeanInstantiationException e) {
        Result refusal = Finding.refusalIn(e);
        if (refusal != null && e.getBeanClass() == refuser) {
          Route route = Route.ROOT.follow(Route.segmentsOf(prefix), form, null);
          findings.addAll(Finding.of(refusal, route, type, null));
        }
      }
    }
    return new RefusedForm(
        parameter,
        binder.getObjectName(),
        findings.isEmpty() ? Finding.of(first, Route.ROOT, type, null) : findings);
  }

  private static DataBinder binderLike(DataBinder original, ResolvableType type) {
    DataBinder binder =
        new DataBinder(null) {
          @Override
          public <T> @Nullable T convertIfNecessary(
              @Nullable Object value,
              @Nullable Class<T> required,
              @Nullable MethodParameter parameter) {
            return original.convertIfNecessary(value, required, parameter);
          }
        };
    binder.setTargetType(type);
    binder.setConversionService(original.getConversionService());
    binder.setNameResolver(Objects.requireNonNullElse(original.getNameResolver(), unused -> null));
    return binder;
  }

  /** Returns the starts of field names, such as {@code lines[0].}, that lead to the class. */
  private static List<String> prefixesOf(Class<?> refuser, ResolvableType form, Set<String> names) {
    return names.stream()
        .filter(name -> name.contains(".") && name.length() <= ValueText.LIMIT)
        .filter(name -> refuser == ownerOf(name, form))
        .map(name -> name.substring(0, name.lastIndexOf('.') + 1))
        .distinct()
        .limit(ValueWalk.LIMIT)
        .toList();
  }

  private static @Nullable Class<?> ownerOf(String name, ResolvableType form) {
    List<Route.Step> steps = Route.ROOT.follow(Route.segmentsOf(name), form, null).steps();
    return steps.isEmpty() ? null : steps.get(steps.size() - 1).owner();
  }

  private record Part(Map<String, String[]> fields, String prefix)
      implements DataBinder.ValueResolver {
    @Override
    public @Nullable Object resolveValue(String name, Class<?> type) {
      String[] values = fields.get(prefix + name);
      return values != null && values.length == 1 ? values[0] : values;
    }

    @Override
    public Set<String> getNames() {
      return fields.keySet().stream()
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .collect(Collectors.toSet());
    }
  }
}
