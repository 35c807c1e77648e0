package dev.satisfier.blackbox.docs;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.tools.SimpleJavaFileObject;

/** A Java file put together from pieces of a page, which knows where each of its lines is from. */
final class Source extends SimpleJavaFileObject {
  private final String fileName;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> pageLines = new ArrayList<>();

  Source(String typeName, List<Fragment> pieces) {
    super(URI.create("page:/" + typeName + ".java"), Kind.SOURCE);
    fileName = typeName + ".java";
    for (Fragment piece : pieces) {
      int pageLine = piece.line();
      for (String line : piece.text().lines().toList()) {
        text.append(line).append('\n');
        pageLines.add(pageLine++);
      }
    }
  }

  String fileName() {
    return fileName;
  }

  int pageLine(long line) {
    return pageLines.get((int) Math.max(1, Math.min(line, pageLines.size())) - 1);
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }
}
