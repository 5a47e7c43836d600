package dev.tenfold.bench;

import java.util.Locale;

/** Prints a Markdown table, each row as soon as it is measured. */
final class Table {
  Table(String... heads) {
    System.out.println();
    System.out.println("| " + String.join(" | ", heads) + " |");
    System.out.println("| --- ".repeat(heads.length) + "|");
  }

  /** The cells of {@code format} are parted by bars. */
  @SuppressWarnings("AnnotateFormatMethod")
  void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }
}
