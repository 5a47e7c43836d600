package dev.tenfold.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints rows of named values in columns, with numbers to the right. A row may lack some. */
final class TextTable {
  private TextTable() {}

  static List<String> lines(List<Map<?, ?>> rows, Function<Object, String> text) {
    List<Object> columns =
        rows.stream().<Object>flatMap(row -> row.keySet().stream()).distinct().toList();
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (Object column : columns) {
      List<String> cells = new ArrayList<>(List.of(column.toString()));
      rows.forEach(row -> cells.add(row.get(column) == null ? "" : text.apply(row.get(column))));
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      boolean numbers = rows.stream().anyMatch(row -> row.get(column) instanceof Number);
      for (int i = 0; i < cells.size(); i++) {
        String gap = " ".repeat(width - cells.get(i).length());
        lines.get(i).append("  ").append(numbers ? gap + cells.get(i) : cells.get(i) + gap);
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }
}
