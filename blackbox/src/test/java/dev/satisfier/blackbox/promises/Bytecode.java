package dev.satisfier.blackbox.promises;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Set;

/** Reads compiled classes, and says what counts as reflection in them. */
final class Bytecode {
  /** What a class can be asked without listing its members or looking another up by name. */
  private static final Set<String> HARMLESS =
      Set.of(
          "cast",
          "desiredAssertionStatus",
          "getClassLoader",
          "getName",
          "getResourceAsStream",
          "getSimpleName",
          "getSuperclass",
          "getTypeName",
          "isArray",
          "isAssignableFrom",
          "isInstance",
          "isPrimitive");

  static final ArchRule NO_REFLECTION =
      noClasses()
          .should()
          .accessTargetWhere(describe("reflects, or looks up a class", Bytecode::reflects));

  private Bytecode() {}

  /** Returns every class in the jar or folder that holds {@code member}. */
  static JavaClasses beside(Class<?> member) {
    return new ClassFileImporter()
        .importUrl(member.getProtectionDomain().getCodeSource().getLocation());
  }

  private static boolean reflects(JavaAccess<?> access) {
    String owner = access.getTargetOwner().getName();
    // A view of bytes as longs names no class or member of the user's.
    if (access.getOriginOwner().getName().equals("dev.satisfier.internal.json.JsonCursor")
        && (owner.endsWith(".VarHandle") || access.getName().equals("byteArrayViewVarHandle"))) {
      return false;
    }
    // A Jakarta group stands for the groups that it extends.
    if (access.getOriginOwner().getName().equals("dev.satisfier.internal.check.ChosenGroups")
        && access.getName().equals("getInterfaces")) {
      return false;
    }
    return switch (owner) {
      case "java.lang.Class" -> !HARMLESS.contains(access.getName());
      case "java.lang.ClassLoader" ->
          !access.getName().matches("getResource.*|getSystemClassLoader");
      case "java.util.ResourceBundle", "java.util.ServiceLoader" -> true;
      default ->
          owner.matches("(java\\.lang\\.(reflect|invoke)|java\\.beans|sun)\\..*|.*FieldUpdater");
    };
  }
}
