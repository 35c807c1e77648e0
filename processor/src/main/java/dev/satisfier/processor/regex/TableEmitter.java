package dev.satisfier.processor.regex;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes an automaton as tables in string constants, which cost nothing to initialize.
 *
 * <pre>
 * int column = c &lt; 128 ? name_ASCII.charAt(c) : name_column(c);
 * row = name_NEXT.charAt(row + column);
 * if (row == 0) return false;
 * </pre>
 *
 * <p>A state is the offset of its row. Row 0 rejects, and the accepting rows come last.
 */
final class TableEmitter implements Emitter {
  private final int width;
  private final boolean chars;
  private final int firstRow;
  private final int firstAcceptingRow;
  private final int[] next;
  private final int[] ascii;

  /** The starts of the spans beyond ASCII within which only the category decides the column. */
  private final int[] spans;

  private final int entriesPerSpan;
  private final int[] spanColumns;

  TableEmitter(Dfa dfa) {
    List<CharSet> columns = dfa.columns();
    int states = dfa.rows().size();
    width = columns.size();
    chars = dfa.readsChars();
    if ((states + 1L) * width > Character.MAX_VALUE) {
      throw Untranslatable.tooLarge();
    }
    int[] offsets = new int[states];
    int rejecting = states - dfa.accepting().cardinality();
    int[] used = {0, rejecting};
    Arrays.setAll(offsets, state -> ++used[dfa.accepting().get(state) ? 1 : 0] * width);
    firstRow = offsets[0];
    firstAcceptingRow = (rejecting + 1) * width;
    next = new int[(states + 1) * width];
    for (int state = 0; state < states; state++) {
      for (int column = 0; column < width; column++) {
        int target = dfa.rows().get(state)[column];
        next[offsets[state] + column] = target == Dfa.REJECT ? 0 : offsets[target];
      }
    }
    ascii = IntStream.range(0, CharSet.ASCII_END).map(c -> column(columns, c, 0)).toArray();
    spans = spans(columns);
    entriesPerSpan =
        columns.stream().anyMatch(TableEmitter::usesCategories) ? CharSet.CATEGORIES : 1;
    new Budget().spend((long) spans.length * entriesPerSpan * width);
    spanColumns = new int[spans.length * entriesPerSpan];
    for (int i = 0; i < spanColumns.length; i++) {
      spanColumns[i] = column(columns, spans[i / entriesPerSpan], i % entriesPerSpan);
    }
    if (!Stream.of(next, spanColumns, halves(spans)).allMatch(Literals::fitInConstant)) {
      throw Untranslatable.tooLarge();
    }
  }

  private static int[] spans(List<CharSet> columns) {
    IntStream starts =
        columns.stream().flatMapToInt(set -> IntStream.range(0, set.pieces()).map(set::start));
    return starts.map(start -> Math.max(start, CharSet.ASCII_END)).distinct().sorted().toArray();
  }

  private static boolean usesCategories(CharSet set) {
    return IntStream.range(0, set.pieces())
        .map(set::mask)
        .anyMatch(m -> m != 0 && m != CharSet.FULL);
  }

  private static int column(List<CharSet> columns, int codePoint, int category) {
    int column = columns.size() - 1;
    while (column > 0 && (columns.get(column).maskAt(codePoint) >> category & 1) == 0) {
      column--;
    }
    return column;
  }

  /** Splits code points into their upper 13 and lower 8 bits, as each has to fit a char. */
  private static int[] halves(int[] codePoints) {
    return Arrays.stream(codePoints).flatMap(c -> IntStream.of(c >> 8, c & 0xff)).toArray();
  }

  @Override
  public CodeBlock body(String name) {
    return CodeBlock.builder()
        .addStatement("int length = text.length()")
        .addStatement("int row = $L", firstRow)
        .beginControlFlow("for (int i = 0; i < length; )")
        .addStatement("int c = $L", Conditions.read(chars))
        .addStatement(Conditions.advance(chars))
        .addStatement("int column = c < 128 ? $L_ASCII.charAt(c) : $L", name, beyondAscii(name))
        .addStatement("row = $L_NEXT.charAt(row + column)", name)
        .addStatement("if (row == 0) return false")
        .endControlFlow()
        .addStatement("return row >= $L", firstAcceptingRow)
        .build();
  }

  private CodeBlock beyondAscii(String name) {
    if (spans.length > 1) {
      return CodeBlock.of("$L_column(c)", name);
    }
    return entriesPerSpan == 1
        ? CodeBlock.of("$L", spanColumns[0])
        : CodeBlock.of("$L_COLUMNS.charAt($T.getType(c))", name, Character.class);
  }

  @Override
  public List<MethodSpec> methods(String name) {
    if (spans.length == 1) {
      return List.of();
    }
    CodeBlock entry =
        entriesPerSpan == 1
            ? CodeBlock.of("low")
            : CodeBlock.of("low * $L + $T.getType(c)", entriesPerSpan, Character.class);
    return List.of(
        MethodSpec.methodBuilder(name + "_column")
            .addJavadoc("Returns the column of a code point beyond ASCII.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(int.class)
            .addParameter(int.class, "c")
            .addStatement("int low = 0")
            .addStatement("int high = $L", spans.length - 1)
            .beginControlFlow("while (low < high)")
            .addStatement("int middle = (low + high + 1) >>> 1")
            .addStatement(
                "int start = ($1L_SPANS.charAt(2 * middle) << 8) | $1L_SPANS.charAt(2 * middle + 1)",
                name)
            .addStatement("if (c >= start) low = middle")
            .addStatement("else high = middle - 1")
            .endControlFlow()
            .addStatement("return $L_COLUMNS.charAt($L)", name, entry)
            .build());
  }

  @Override
  public List<FieldSpec> fields(String name) {
    List<FieldSpec> fields = new ArrayList<>();
    fields.add(table(name + "_ASCII", "The column of each ASCII character.", ascii, 16));
    // Narrow rows share a line, which keeps the concatenation short.
    int line = width * Math.max(1, 16 / width);
    fields.add(table(name + "_NEXT", "The next row, by row and column; 0 rejects.", next, line));
    if (spans.length > 1) {
      fields.add(
          table(name + "_SPANS", "Where each span starts, in two halves.", halves(spans), 16));
    }
    if (spanColumns.length > 1) {
      String by = entriesPerSpan == 1 ? "span" : "span and general category";
      fields.add(
          table(name + "_COLUMNS", "The column, by " + by + ".", spanColumns, CharSet.CATEGORIES));
    }
    return List.copyOf(fields);
  }

  private static FieldSpec table(String name, String doc, int[] entries, int rowLength) {
    return FieldSpec.builder(String.class, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("$L\n", doc)
        .initializer(Literals.table(entries, rowLength))
        .build();
  }
}
