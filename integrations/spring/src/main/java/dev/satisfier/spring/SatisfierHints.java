package dev.satisfier.spring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Registers every satisfier on the class path, and the message files, for ahead-of-time builds. */
final class SatisfierHints implements RuntimeHintsRegistrar {
  @Override
  public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
    hints
        .resources()
        .registerPattern("dev/satisfier/internal/messages*.properties")
        .registerPattern("SatisfierMessages*.properties")
        .registerPattern("ValidationMessages*.properties")
        .registerPattern(MissingProvider.SERVICE);
    hints
        .reflection()
        .registerType(
            TypeReference.of(MissingProvider.BINDER), type -> type.withField(MissingProvider.FLAG));
    Stream.of(
            ArgumentValidator.PROCESS, ArgumentValidator.ARGUMENTS, ArgumentValidator.NEEDS_FORMAT)
        .forEach(method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE));
    for (String name :
        List.of("Problems$Answer", "ServletSetup$LastMethod", "ReactiveSetup$LastMethod")) {
      hints
          .reflection()
          .registerType(
              TypeReference.of(Satisfier.class.getPackageName() + "." + name),
              MemberCategory.INVOKE_PUBLIC_METHODS);
    }
    new BindingReflectionHintsRegistrar()
        .registerReflectionHints(hints.reflection(), BodyMapper.Probe.class);
    SpringInternals.FIELDS.forEach(
        (owner, field) ->
            hints.reflection().registerTypeIfPresent(loader, owner, type -> type.withField(field)));
    ErrorPages.EXTENSION_POINTS.forEach(
        name -> hints.reflection().registerTypeIfPresent(loader, name));
    // Handlers' signatures do not show every subtype, and a missed satisfier would go unused.
    MetadataReaderFactory readers = new SimpleMetadataReaderFactory(loader);
    try {
      for (Resource file :
          new PathMatchingResourcePatternResolver(loader)
              .getResources("classpath*:**/*" + Satisfier.SUFFIX + ".class")) {
        register(readers.getMetadataReader(file).getClassMetadata().getClassName(), hints, loader);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot search the class path for satisfiers", e);
    }
  }

  private static void register(String name, RuntimeHints hints, @Nullable ClassLoader loader) {
    Method entrance;
    try {
      entrance = Satisfier.entranceOf(ClassUtils.forName(name, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      // The application could not load it either.
      return;
    }
    if (entrance != null) {
      Stream.of(entrance, Satisfier.parserEntranceOf(entrance.getDeclaringClass()))
          .filter(Objects::nonNull)
          .forEach(method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE));
    }
  }
}
