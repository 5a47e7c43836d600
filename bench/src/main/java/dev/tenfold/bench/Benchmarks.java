package dev.tenfold.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What {@code bench/run} starts, with the checkout, a folder to work in, and the tables' names. */
public final class Benchmarks {
  private static final List<String> TABLES = List.of("peers", "growth", "scaling", "fades");

  private Benchmarks() {}

  public static void main(String[] args) throws IOException {
    Lab lab = new Lab(Path.of(args[0]), Path.of(args[1]));
    List<String> asked = List.of(args).subList(2, args.length);
    if (!TABLES.containsAll(asked)) {
      System.err.println("bench: the tables are " + String.join(", ", TABLES));
      System.exit(2);
    }
    for (String table : asked.isEmpty() ? TABLES : asked) {
      switch (table) {
        case "peers" -> Peers.print(lab);
        case "growth" -> Growth.print(lab);
        case "scaling" -> Scaling.print(lab);
        default -> Fades.print(lab);
      }
    }
  }
}
