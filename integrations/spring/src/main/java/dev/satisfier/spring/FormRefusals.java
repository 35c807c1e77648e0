package dev.satisfier.spring;

import dev.satisfier.Result;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.core.ResolvableType;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;

/**
 * Finds where in a form a constructor threw. Spring says only which class it was, so each part of
 * that class is bound again on its own.
 */
record FormRefusals(NativeWebRequest request, WebDataBinderFactory binders, ResolvableType form) {
  private static final int MAX_PARTS = 1000;

  List<Finding> locate(BeanInstantiationException failure, Result first) throws Exception {
    Class<?> refuser = failure.getBeanClass();
    ResolvableType type = ResolvableType.forClass(refuser);
    List<Finding> findings = new ArrayList<>();
    for (String prefix : prefixesOf(refuser)) {
      try {
        binders.createBinder(request, null, "part", type).construct(new Part(request, prefix));
      } catch (BeanInstantiationException e) {
        Result refusal = Finding.refusalIn(e);
        if (refusal != null && e.getBeanClass() == refuser) {
          Route route = Route.ROOT.follow(Route.segmentsOf(prefix), form, null);
          findings.addAll(Finding.of(refusal, route, type, null));
        }
      }
    }
    return findings.isEmpty() ? Finding.of(first, Route.ROOT, type, null) : findings;
  }

  /** Returns the starts of parameter names, such as {@code lines[0].}, that lead to the class. */
  private List<String> prefixesOf(Class<?> refuser) {
    return request.getParameterMap().keySet().stream()
        .filter(name -> name.contains(".") && name.length() <= ValueText.LIMIT)
        .filter(name -> refuser == ownerOf(name))
        .map(name -> name.substring(0, name.lastIndexOf('.') + 1))
        .distinct()
        .limit(MAX_PARTS)
        .toList();
  }

  private @Nullable Class<?> ownerOf(String name) {
    List<Route.Step> steps = Route.ROOT.follow(Route.segmentsOf(name), form, null).steps();
    return steps.isEmpty() ? null : steps.get(steps.size() - 1).owner();
  }

  private record Part(NativeWebRequest request, String prefix) implements DataBinder.ValueResolver {
    @Override
    public @Nullable Object resolveValue(String name, Class<?> type) {
      String[] values = request.getParameterValues(prefix + name);
      return values != null && values.length == 1 ? values[0] : values;
    }

    @Override
    public Set<String> getNames() {
      return request.getParameterMap().keySet().stream()
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .collect(Collectors.toSet());
    }
  }
}
