package dev.satisfier.processor.read.compiler;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.read.elements.Mirrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Walks javac's syntax trees. It never has a body attributed, which would be slow and would raise
 * errors for classes that are yet to be generated.
 */
final class JavacSourceText implements SourceText {
  // An annotation's name, or else a literal or a comment, in which an at sign means nothing.
  private static final Pattern TOKEN =
      Pattern.compile(
          "@([\\p{javaJavaIdentifierPart}.]++)|\"{3}(?s:.*?)\"{3}|\"(?:[^\"\\\\]++|\\\\.)*+\"|'\\\\?.'|//.*|/\\*(?s:.*?)\\*/");

  private final Trees trees;
  private final Elements elements;
  private final Predicate<TypeElement> isOurs;
  private final Map<TypeElement, Survey> surveys = new HashMap<>();
  private final Map<Tree, Map<String, Optional<TypeElement>>> resolved = new HashMap<>();

  JavacSourceText(ProcessingEnvironment environment, Predicate<TypeElement> isOurs) {
    this.trees = Trees.instance(WrappedEnvironments.innermost(environment));
    this.elements = environment.getElementUtils();
    this.isOurs = isOurs;
  }

  @Override
  public boolean isCompiled(TypeElement type) {
    return trees.getTree(Mirrors.topLevelOf(type)) == null;
  }

  @Override
  public @Nullable String bodyOf(ExecutableElement method) {
    MethodTree tree = trees.getTree(method);
    return tree == null || tree.getBody() == null
        ? null
        : tree.getBody().getStatements().stream()
            .map(Object::toString)
            .collect(Collectors.joining());
  }

  @Override
  public @Nullable String fileOf(TypeElement type) {
    TreePath path = trees.getPath(type);
    return path == null ? null : path.getCompilationUnit().toString();
  }

  @Override
  public Set<String> borrowedConstants(TypeElement type, Predicate<TypeElement> isRead) {
    return BorrowedConstants.in(type, trees, isRead);
  }

  @Override
  public List<Observation> localAnnotations(TypeElement topLevel) {
    List<Observation> found = new ArrayList<>();
    Set<Long> reported = new HashSet<>();

    for (Local local : survey(topLevel).locals) {
      TreePath path = local.annotation();
      String name = String.valueOf(((AnnotationTree) path.getLeaf()).getAnnotationType());
      TypeElement type = resolve(name, local.owner());
      // A component's annotations are copied to the parameters of a compact constructor.
      if (type != null && isOurs.test(type) && reported.add(position(path))) {
        found.add(misplaced(type, path, local.owner()));
      }
    }
    return found;
  }

  @Override
  public boolean hasUnresolvedAnnotation(TypeElement record) {
    return survey(record).unresolved.contains(trees.getTree(record));
  }

  @Override
  public List<TypeElement> annotationsBefore(TypeElement record, String component) {
    TreePath owner = survey(record).records.get(trees.getTree(record));
    if (owner == null) {
      return List.of();
    }
    return ((ClassTree) owner.getLeaf())
        .getMembers().stream()
            .filter(
                member ->
                    member instanceof VariableTree field
                        && field.getName().contentEquals(component))
            .flatMap(field -> TOKEN.matcher(modifiersText((VariableTree) field, owner)).results())
            .map(token -> token.group(1))
            .filter(Objects::nonNull)
            .map(name -> resolve(name, owner))
            .filter(type -> type != null && isOurs.test(type))
            .toList();
  }

  /** javac takes out of the tree what does not apply to a field, so only the text still has it. */
  private String modifiersText(VariableTree field, TreePath owner) {
    TreePath path = new TreePath(owner, field);
    long start = position(path);
    long end = position(new TreePath(path, field.getType()));
    if (start < 0 || end <= start) {
      return "";
    }
    try {
      CharSequence text = owner.getCompilationUnit().getSourceFile().getCharContent(true);
      return end > text.length() ? "" : text.subSequence((int) start, (int) end).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable TypeElement resolve(String name, TreePath owner) {
    return resolved
        .computeIfAbsent(owner.getLeaf(), unused -> new HashMap<>())
        .computeIfAbsent(name, unused -> Optional.ofNullable(scopeOf(owner).resolve(name)))
        .orElse(null);
  }

  private TypeScope scopeOf(TreePath owner) {
    List<String> imports =
        owner.getCompilationUnit().getImports().stream()
            .map(each -> String.valueOf(each.getQualifiedIdentifier()))
            .toList();
    return new TypeScope(elements, (TypeElement) trees.getElement(owner), imports);
  }

  private long position(TreePath path) {
    return trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }

  private Observation misplaced(TypeElement annotation, TreePath path, TreePath owner) {
    TreePath around = path;
    while (!(around.getLeaf() instanceof ClassTree type)) {
      around = around.getParentPath();
    }
    boolean inLocalRecord = !type.equals(owner.getLeaf()) && type.getKind() == Tree.Kind.RECORD;
    return new Observation.Misplaced(
        new TreeSite(trees, path),
        inLocalRecord ? Observation.Misplaced.Host.LOCAL_RECORD : Observation.Misplaced.Host.BODY,
        "@" + annotation.getSimpleName(),
        "",
        type.getSimpleName().toString());
  }

  private Survey survey(TypeElement type) {
    return surveys.computeIfAbsent(
        Mirrors.topLevelOf(type),
        topLevel -> {
          Survey survey = new Survey();
          TreePath path = trees.getPath(topLevel);
          if (path != null) {
            survey.scan(path, null);
          }
          return survey;
        });
  }

  /** An annotation in a body, and the nearest class around it that is not local. */
  private record Local(TreePath annotation, TreePath owner) {}

  /** One walk over a top-level type. */
  private final class Survey extends TreePathScanner<@Nullable Void, @Nullable Void> {
    final List<Local> locals = new ArrayList<>();
    final Set<Tree> unresolved = new HashSet<>();
    final Map<Tree, TreePath> records = new HashMap<>();

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
      TreePath owner = null;
      boolean local = false;
      for (TreePath at = getCurrentPath(); at.getParentPath() != null; at = at.getParentPath()) {
        if (at.getLeaf() instanceof BlockTree || isInitializer(at)) {
          local = true;
          owner = null;
        } else if (owner == null && at.getLeaf() instanceof ClassTree) {
          owner = at;
        }
      }
      if (owner != null && local) {
        locals.add(new Local(getCurrentPath(), owner));
      } else if (owner != null
          && owner.getLeaf().getKind() == Tree.Kind.RECORD
          && isUnresolved(annotation)) {
        unresolved.add(owner.getLeaf());
      }
      return null;
    }

    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
      if (type.getKind() == Tree.Kind.RECORD) {
        records.put(type, getCurrentPath());
      }
      return super.visitClass(type, null);
    }

    private boolean isUnresolved(AnnotationTree annotation) {
      TypeMirror type =
          trees.getTypeMirror(new TreePath(getCurrentPath(), annotation.getAnnotationType()));
      return type != null && type.getKind() == TypeKind.ERROR;
    }

    private static boolean isInitializer(TreePath path) {
      return path.getParentPath().getLeaf() instanceof VariableTree variable
          && path.getLeaf().equals(variable.getInitializer());
    }
  }
}
