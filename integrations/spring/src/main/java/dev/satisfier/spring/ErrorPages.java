package dev.satisfier.spring;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;

/** Says when an error page comes before the problem body. Boot 4 has moved the types named here. */
final class ErrorPages {
  static final List<String> EXTENSION_POINTS =
      List.of(
          "org.springframework.boot.webmvc.error.ErrorController",
          "org.springframework.boot.webmvc.error.ErrorAttributes",
          "org.springframework.boot.webflux.error.ErrorAttributes",
          "org.springframework.boot.webflux.error.ErrorWebExceptionHandler",
          "org.springframework.boot.web.servlet.error.ErrorController",
          "org.springframework.boot.web.servlet.error.ErrorAttributes",
          "org.springframework.boot.web.reactive.error.ErrorAttributes",
          "org.springframework.boot.web.reactive.error.ErrorWebExceptionHandler");
  private static final List<String> SERVERS =
      List.of(
          "org.springframework.boot.web.error.ErrorPageRegistry",
          "org.springframework.boot.web.server.ErrorPageRegistry");

  private ErrorPages() {}

  /** Returns whether the application has replaced Boot's error page, or added one for a 400. */
  static boolean areOwn(ApplicationContext context) {
    return beansOf(EXTENSION_POINTS, context)
            .anyMatch(
                bean ->
                    !AopUtils.getTargetClass(bean)
                        .getName()
                        .startsWith("org.springframework.boot."))
        || beansOf(SERVERS, context)
            .map(server -> SpringInternals.get(server, "getErrorPages"))
            .flatMap(pages -> pages instanceof Collection<?> all ? all.stream() : Stream.empty())
            .anyMatch(page -> Objects.equals(SpringInternals.get(page, "getStatusCode"), 400));
  }

  /** Returns whether the first of HTML and JSON that an {@code Accept} header names is HTML. */
  static boolean prefersHtml(@Nullable List<String> accept) {
    try {
      return MediaType.parseMediaTypes(accept).stream()
          .filter(type -> type.getQualityValue() > 0)
          .sorted(Comparator.comparing(MediaType::getQualityValue).reversed())
          .map(MediaType::getSubtype)
          .filter(type -> type.equals("html") || type.endsWith("json"))
          .limit(1)
          .anyMatch("html"::equals);
    } catch (InvalidMediaTypeException e) {
      return false;
    }
  }

  private static Stream<Object> beansOf(List<String> types, ApplicationContext context) {
    ClassLoader loader = context.getClassLoader();
    return types.stream()
        .filter(name -> ClassUtils.isPresent(name, loader))
        .flatMap(
            name -> context.getBeanProvider(ClassUtils.resolveClassName(name, loader)).stream());
  }
}
