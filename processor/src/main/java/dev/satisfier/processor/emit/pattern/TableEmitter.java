package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.satisfier.processor.regex.CharSet;
import dev.satisfier.processor.regex.TransitionTable;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes an automaton as tables in string constants, which cost nothing to initialize.
 *
 * <pre>
 * int column = c &lt; 128 ? name_ASCII.charAt(c) : name_column(c);
 * row = name_NEXT.charAt(row + column);
 * if (row == 0) return false;
 * </pre>
 */
record TableEmitter(TransitionTable table) implements PlanEmitter {
  @Override
  public CodeBlock body(String name) {
    return CodeBlock.builder()
        .addStatement("int length = text.length()")
        .addStatement("int row = $L", table.firstRow)
        .beginControlFlow("for (int i = 0; i < length; )")
        .addStatement("int c = $L", CharConditions.read(table.chars))
        .addStatement(CharConditions.advance(table.chars))
        .addStatement("int column = c < 128 ? $L_ASCII.charAt(c) : $L", name, beyondAscii(name))
        .addStatement("row = $L_NEXT.charAt(row + column)", name)
        .addStatement("if (row == 0) return false")
        .endControlFlow()
        .addStatement("return row >= $L", table.firstAcceptingRow)
        .build();
  }

  private CodeBlock beyondAscii(String name) {
    if (table.spans.length > 1) {
      return CodeBlock.of("$L_column(c)", name);
    }
    return table.entriesPerSpan == 1
        ? CodeBlock.of("$L", table.spanColumns[0])
        : CodeBlock.of("$L_COLUMNS.charAt($T.getType(c))", name, Character.class);
  }

  @Override
  public List<MethodSpec> methods(String name) {
    if (table.spans.length == 1) {
      return List.of();
    }
    CodeBlock entry =
        table.entriesPerSpan == 1
            ? CodeBlock.of("low")
            : CodeBlock.of("low * $L + $T.getType(c)", table.entriesPerSpan, Character.class);
    return List.of(
        MethodSpec.methodBuilder(name + "_column")
            .addJavadoc("Returns the column of a code point beyond ASCII.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(int.class)
            .addParameter(int.class, "c")
            .addStatement("int low = 0")
            .addStatement("int high = $L", table.spans.length - 1)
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
    fields.add(constant(name + "_ASCII", "The column of each ASCII character.", table.ascii, 16));
    // Narrow rows share a line, which keeps the concatenation short.
    int line = table.width * Math.max(1, 16 / table.width);
    fields.add(
        constant(name + "_NEXT", "The next row, by row and column; 0 rejects.", table.next, line));
    if (table.spans.length > 1) {
      fields.add(
          constant(
              name + "_SPANS",
              "Where each span starts, in two halves.",
              TransitionTable.halves(table.spans),
              16));
    }
    if (table.spanColumns.length > 1) {
      String by = table.entriesPerSpan == 1 ? "span" : "span and general category";
      fields.add(
          constant(
              name + "_COLUMNS",
              "The column, by " + by + ".",
              table.spanColumns,
              CharSet.CATEGORIES));
    }
    return List.copyOf(fields);
  }

  private static FieldSpec constant(String name, String doc, int[] entries, int rowLength) {
    return FieldSpec.builder(String.class, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("$L\n", doc)
        .initializer(CharLiterals.table(entries, rowLength))
        .build();
  }
}
