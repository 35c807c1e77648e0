package dev.satisfier.processor.read.compiler;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.satisfier.processor.model.SourceSite;
import javax.tools.Diagnostic;

/** A place inside a body, which only javac's syntax trees can name. */
record TreeSite(Trees trees, TreePath path) implements SourceSite {
  @Override
  public SourceSite attribute(String name) {
    return this;
  }

  void printError(String message) {
    trees.printMessage(Diagnostic.Kind.ERROR, message, path.getLeaf(), path.getCompilationUnit());
  }
}
