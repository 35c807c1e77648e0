package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.SpecParser;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.parse.TreeSpecParser;
import dev.satisfier.internal.report.ActualValue;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultPlace;
import dev.satisfier.internal.value.ValueText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.util.unit.DataSize;

/**
 * Finds every fault in a JSON body that Jackson could not bind, by parsing a copy of it. That is
 * done only for a type whose parser reads as the application's mapper does.
 */
final class UnboundBodies {
  static final String SETTING = "satisfier.recorded-body-size";

  private final Checks checks;
  private final @Nullable BodyMapper mapper;
  private final @Nullable MapperAsBinder binder;
  private final Class<?> readerType;
  private final int limit;
  private final Map<Class<?>, Boolean> readAlike = new ConcurrentHashMap<>();

  /** Takes what reads JSON bodies, if anything does, and the most bytes to copy of one. */
  UnboundBodies(@Nullable Object reader, int limit, Checks checks) {
    BodyMapper found = limit == 0 ? null : BodyMapper.of(reader);
    this.mapper = found != null && found.readsPlainly() ? found : null;
    this.binder = mapper == null ? null : new MapperAsBinder(mapper);
    this.readerType = reader == null ? Void.class : reader.getClass();
    this.limit = limit;
    this.checks = checks;
  }

  static int limitIn(Environment environment) {
    DataSize size =
        Binder.get(environment)
            .bind(SETTING, DataSize.class)
            .orElseGet(() -> DataSize.ofKilobytes(256));
    return (int) Math.max(0, Math.min(size.toBytes(), 1 << 30));
  }

  boolean areReadBy(Class<?> converter) {
    return converter == readerType;
  }

  private static boolean isJson(MediaType media) {
    return media.getSubtype().equals("json") || "json".equals(media.getSubtypeSuffix());
  }

  /** Returns an empty copy for a body whose faults could be listed, and else null. */
  @Nullable RecordedBody record(
      MethodParameter parameter, ResolvableType type, @Nullable MediaType media) {
    if (mapper == null || media == null || !isJson(media) || hasView(parameter)) {
      return null;
    }
    BodyMapper known = mapper;
    return readAlike.computeIfAbsent(
            elementOf(type).toClass(), root -> isSurelyReadAlike(root, known))
        ? new RecordedBody(
            parameter,
            type,
            Objects.requireNonNullElse(media.getCharset(), StandardCharsets.UTF_8),
            limit)
        : null;
  }

  private static boolean hasView(MethodParameter parameter) {
    return Arrays.stream(parameter.getParameterAnnotations())
        .anyMatch(given -> given.annotationType().getSimpleName().equals("JsonView"));
  }

  private static boolean isList(ResolvableType type) {
    return type.isArray() || Collection.class.isAssignableFrom(type.toClass());
  }

  private static ResolvableType elementOf(ResolvableType type) {
    return type.isArray()
        ? type.getComponentType()
        : isList(type) ? type.asCollection().getGeneric() : type;
  }

  /** This runs before any binding, which it must not disturb. */
  private static boolean isSurelyReadAlike(Class<?> root, BodyMapper mapper) {
    try {
      return isReadAlike(root, mapper);
    } catch (RuntimeException | LinkageError e) {
      Warnings.LOG.log(
          System.Logger.Level.DEBUG,
          "Cannot compare the parser of " + root + " with the mapper",
          e);
      return false;
    }
  }

  private static boolean isReadAlike(Class<?> root, BodyMapper mapper) {
    return Satisfier.parserOf(root, ParseOptions.defaults()) != null
        && TypeGraph.reachedFrom(root).stream()
            .filter(type -> type.isRecord() || type.isSealed() || type.isEnum())
            .filter(type -> !Property.isPlatform(type))
            .allMatch(
                type ->
                    !ClassFile.of(type).changesParsing()
                        && (type.isEnum() || mapper.readsByAnnotations(type)));
  }

  /** Returns the faults behind Jackson's failure, or none if they cannot be told. */
  List<Finding> faultsIn(RecordedBody body, Throwable failure) {
    List<Throwable> causes = Finding.causesOf(failure);
    String text = mapper == null || causes.stream().noneMatch(mapper::threw) ? null : body.text();
    if (mapper == null || text == null) {
      return List.of();
    }
    Object tree = mapper.treeOf(text);
    if (BodyMapper.NOT_JSON.equals(tree)) {
      Fault fault =
          Fault.of(FaultPlace.ROOT, Reason.of("syntax").expecting("JSON"), ActualValue.UNREADABLE);
      return causes.stream().anyMatch(mapper::isAboutSyntax)
          ? findingsOf(CoreAccess.resultOf(List.of(fault), false), body)
          : List.of();
    }
    for (KeyStyle style : KeyStyle.values()) {
      try {
        List<Finding> findings = findingsOf(parse(tree, body, style, mapper), body);
        Route failed = Naming.placeOf(failure).route();
        // If the parser has missed what Jackson met, the two do not read alike after all.
        return findings.stream().anyMatch(one -> one.hasMore() || startsWith(one.route(), failed))
            ? findings
            : List.of();
      } catch (MapperAsBinder.OtherKeys e) {
        // The mapper may have the next style.
      }
    }
    return List.of();
  }

  private Result parse(@Nullable Object tree, RecordedBody body, KeyStyle style, BodyMapper known) {
    Object[] hints = Objects.requireNonNullElse(Parameters.hintsOf(body.parameter), new Object[0]);
    ParseOptions options =
        ParseOptions.defaults().keys(style).specOptions(checks.optionsFor(Checks.groupsIn(hints)));
    SpecParser<?> parser =
        Objects.requireNonNull(
            Satisfier.parserOf(
                elementOf(body.type).toClass(),
                known.refusesUnknownKeys() ? options : options.allowUnknownKeys()));
    boolean isChecked =
        Parameters.isValidated(body.parameter)
            && !HttpEntity.class.isAssignableFrom(body.parameter.getParameterType());
    return ((TreeSpecParser<?>) (isList(body.type) ? parser.list() : parser))
        .faultsFor(Objects.requireNonNull(binder), tree, isChecked);
  }

  private static List<Finding> findingsOf(Result result, RecordedBody body) {
    List<Finding> findings = new ArrayList<>();
    for (Mismatch mismatch : result.mismatches()) {
      Route route = Route.ROOT;
      for (Object segment : mismatch.path().segments()) {
        route =
            route.then(
                segment instanceof Integer ? Route.Kind.INDEX : Route.Kind.PROPERTY,
                segment.toString(),
                null);
      }
      // As in a list that binds, a null element passes.
      if (!(isList(body.type) && route.steps().size() == 1 && mismatch.code().equals("required"))) {
        findings.add(new Finding(route, mismatch, 0, result.truncated()));
      }
    }
    return findings;
  }

  private static boolean startsWith(Route route, Route start) {
    List<Route.Step> steps = route.steps();
    for (int i = 0; i < start.steps().size(); i++) {
      String wanted = start.steps().get(i).text();
      String actual = i < steps.size() ? steps.get(i).text() : null;
      if (actual == null
          || !(wanted.equals(actual)
              || wanted.equals(ValueText.HIDDEN)
              || actual.equals(ValueText.HIDDEN))) {
        return false;
      }
    }
    return true;
  }
}
