package dev.satisfier.spring;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.RecordComponentVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.asm.TypePath;
import org.springframework.util.ClassUtils;

/** Satisfier's annotations on a class. Reflection does not show them, so its bytes are read. */
final class ClassFile extends ClassVisitor {
  private static final String PACKAGE = Spec.class.getPackageName() + ".";
  private static final Set<String> NOT_RULES =
      Set.of(PACKAGE + "Default", PACKAGE + "Key", PACKAGE + "SpecFor");

  private static final Set<String> FOR_PARSING =
      Set.of(PACKAGE + "Default", PACKAGE + "Key", PACKAGE + "Trimmed", PACKAGE + "ParseWith");

  private static final ClassValue<ClassFile> READ =
      new ClassValue<>() {
        @Override
        protected ClassFile computeValue(Class<?> type) {
          ClassFile file = new ClassFile(type);
          read(type, file, ClassReader.SKIP_CODE);
          return file;
        }
      };

  private final Set<String> annotations = new HashSet<>();
  private final Set<String> withDefault = new HashSet<>();
  private final Class<?> type;
  private boolean hasOwnForm;

  private ClassFile(Class<?> type) {
    super(SpringAsmInfo.ASM_VERSION);
    this.type = type;
  }

  static ClassFile of(Class<?> type) {
    return READ.get(type);
  }

  /** Shows a class's bytes to a visitor, which sees nothing if they cannot be read. */
  static void read(Class<?> type, ClassVisitor visitor, int options) {
    try (InputStream bytes = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
      if (bytes != null) {
        new ClassReader(bytes).accept(visitor, options);
      }
    } catch (IOException | IllegalArgumentException e) {
      Warnings.LOG.log(System.Logger.Level.DEBUG, "Cannot read " + type, e);
    }
  }

  /** Returns whether it has a rule of ours, directly or through an annotation that carries one. */
  boolean hasRules() {
    return has(name -> !NOT_RULES.contains(name), new HashSet<>());
  }

  boolean hasRulesBeyondSecrets() {
    return has(
        name -> !NOT_RULES.contains(name) && !name.equals(PACKAGE + "Sensitive"), new HashSet<>());
  }

  /**
   * Returns whether {@code parse} reads it by annotations of ours, which Jackson knows nothing of.
   */
  boolean changesParsing() {
    return hasOwnForm || has(FOR_PARSING::contains, new HashSet<>());
  }

  /** Returns the names of the record components that have a {@code @Default}. */
  Set<String> withDefault() {
    return withDefault;
  }

  private boolean has(Predicate<String> wanted, Set<String> seen) {
    ClassLoader loader = type.getClassLoader();
    for (String name : annotations) {
      if (name.startsWith(PACKAGE)
          ? wanted.test(name)
          : seen.add(name)
              && ClassUtils.isPresent(name, loader)
              && of(ClassUtils.resolveClassName(name, loader)).has(wanted, seen)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable AnnotationVisitor note(String descriptor) {
    annotations.add(Type.getType(descriptor).getClassName());
    return null;
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
    note(descriptor);
    if (!descriptor.equals(Spec.class.descriptorString())) {
      return null;
    }
    return new AnnotationVisitor(api) {
      @Override
      public void visit(String attribute, Object value) {
        hasOwnForm |=
            attribute.equals("discriminator")
                || (attribute.equals("wrapper") && value.equals(true));
      }
    };
  }

  @Override
  public RecordComponentVisitor visitRecordComponent(String name, String type, String generic) {
    return new RecordComponentVisitor(api) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
        if (descriptor.equals(Default.class.descriptorString())) {
          withDefault.add(name);
        }
        return note(descriptor);
      }
    };
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String type, String generic, Object value) {
    return new FieldVisitor(api) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
        return note(descriptor);
      }

      @Override
      public @Nullable AnnotationVisitor visitTypeAnnotation(
          int reference, TypePath path, String descriptor, boolean isVisible) {
        return note(descriptor);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, String generic, String[] thrown) {
    return new MethodVisitor(api) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
        return note(descriptor);
      }
    };
  }
}
