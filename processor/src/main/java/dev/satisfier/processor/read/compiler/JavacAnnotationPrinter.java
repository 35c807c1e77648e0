package dev.satisfier.processor.read.compiler;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Points at annotations through javac's syntax trees. A {@code Messager} cannot point at a type
 * annotation, and javac takes a constraint on a component for one.
 */
final class JavacAnnotationPrinter {
  private JavacAnnotationPrinter() {}

  /** Prints at the annotation, or returns false if it cannot be told from others there. */
  static boolean print(
      ProcessingEnvironment environment,
      Diagnostic.Kind kind,
      String message,
      Element element,
      AnnotationMirror annotation,
      @Nullable String attribute) {
    Trees trees = Trees.instance(WrappedEnvironments.innermost(environment));
    TreePath path = trees.getPath(element);
    if (path == null) {
      return false;
    }
    List<AnnotationTree> candidates =
        annotationsIn(path.getLeaf()).stream().filter(tree -> spells(tree, annotation)).toList();
    if (candidates.size() != 1) {
      return false;
    }
    Tree value = attribute == null ? null : argumentsOf(candidates.get(0)).get(attribute);
    trees.printMessage(
        kind, message, value != null ? value : candidates.get(0), path.getCompilationUnit());
    return true;
  }

  private static List<AnnotationTree> annotationsIn(Tree declaration) {
    List<AnnotationTree> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
        found.add(tree);
        return super.visitAnnotation(tree, null);
      }

      @Override
      public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        scan(tree.getModifiers(), null);
        scan(tree.getTypeParameters(), null);
        scan(tree.getExtendsClause(), null);
        return scan(tree.getImplementsClause(), null);
      }

      @Override
      public @Nullable Void visitBlock(BlockTree tree, @Nullable Void unused) {
        return null;
      }
    }.scan(declaration, null);
    return found;
  }

  /** Trees are not evaluated yet, so an argument that is no literal could be any value. */
  private static boolean spells(AnnotationTree tree, AnnotationMirror annotation) {
    String name = tree.getAnnotationType().toString();
    Map<String, ExpressionTree> arguments = argumentsOf(tree);
    return ("." + Mirrors.nameOf(annotation)).endsWith("." + name)
        && arguments.size() == annotation.getElementValues().size()
        && arguments.entrySet().stream()
            .allMatch(
                entry -> mayBe(entry.getValue(), Mirrors.written(annotation, entry.getKey())));
  }

  private static boolean mayBe(ExpressionTree tree, @Nullable Object value) {
    if (value == null || value instanceof List || !(tree instanceof LiteralTree literal)) {
      return value != null;
    }
    return (literal.getValue() instanceof Number written && value instanceof Number number)
        ? written.doubleValue() == number.doubleValue()
        : value.equals(literal.getValue());
  }

  private static Map<String, ExpressionTree> argumentsOf(AnnotationTree tree) {
    Map<String, ExpressionTree> arguments = new HashMap<>();
    for (ExpressionTree argument : tree.getArguments()) {
      if (argument instanceof AssignmentTree named) {
        arguments.put(named.getVariable().toString(), named.getExpression());
      } else {
        arguments.put("value", argument);
      }
    }
    return arguments;
  }
}
