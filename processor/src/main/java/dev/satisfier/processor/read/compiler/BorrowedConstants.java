package dev.satisfier.processor.read.compiler;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constants of other files in those annotations of a type that the satisfiers of other
 * types read: the annotations on any type, and those on the methods of an interface or an
 * annotation. A class file keeps only a constant's value.
 */
final class BorrowedConstants extends TreePathScanner<@Nullable Void, Boolean> {
  private final Trees trees;
  private final TypeElement type;
  private final Predicate<TypeElement> isRead;
  private final Set<String> found = new LinkedHashSet<>();

  private BorrowedConstants(Trees trees, TypeElement type, Predicate<TypeElement> isRead) {
    this.trees = trees;
    this.type = type;
    this.isRead = isRead;
  }

  /** Returns the constants as they are written. {@code isRead} picks the annotations. */
  static Set<String> in(TypeElement type, Trees trees, Predicate<TypeElement> isRead) {
    BorrowedConstants scanner = new BorrowedConstants(trees, type, isRead);
    TreePath path = trees.getPath(type);
    if (path != null && path.getLeaf() instanceof ClassTree declaration) {
      scanner.scanPart(path, declaration.getModifiers(), false);
      for (Tree member : declaration.getMembers()) {
        if (type.getKind().isInterface() && member instanceof MethodTree method) {
          TreePath owner = new TreePath(path, method);
          scanner.scanPart(owner, method.getModifiers(), false);
          scanner.scanPart(owner, method.getReturnType(), false);
          if (method.getDefaultValue() != null && isRead.test(type)) {
            scanner.scanPart(owner, method.getDefaultValue(), true);
          }
        }
      }
    }
    return scanner.found;
  }

  private void scanPart(TreePath owner, Tree part, boolean isValue) {
    scan(new TreePath(owner, part), isValue);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, Boolean isValue) {
    Element annotation = trees.getElement(new TreePath(getCurrentPath(), tree.getAnnotationType()));
    return scan(
        tree.getArguments(),
        isValue || !(annotation instanceof TypeElement known) || isRead.test(known));
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, Boolean isValue) {
    return scan(tree.getExpression(), isValue);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, Boolean isValue) {
    return visitName(tree, isValue);
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, Boolean isValue) {
    return visitName(tree, isValue && !tree.getIdentifier().contentEquals("class"));
  }

  private @Nullable Void visitName(Tree name, boolean isValue) {
    if (isValue && mayBeBorrowed(trees.getElement(getCurrentPath()))) {
      found.add(name.toString());
    }
    return null;
  }

  /** A name that javac has not resolved yet could be any constant. */
  private boolean mayBeBorrowed(@Nullable Element named) {
    if (named == null) {
      return true;
    }
    // A private constant may itself be made of another file's, and Gradle stops at it.
    return named.getKind() == ElementKind.FIELD
        && named.getEnclosingElement() instanceof TypeElement owner
        && !Mirrors.isJdk(owner)
        && (named.getModifiers().contains(Modifier.PRIVATE)
            || !Mirrors.topLevelOf(owner).equals(Mirrors.topLevelOf(type)));
  }
}
