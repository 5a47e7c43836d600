package dev.tenfold.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code bench/run} starts, with the checkout, that of the last release, a folder to work in,
 * the tables' names, and options for the film.
 */
public final class Benchmarks {
  private static final List<String> TABLES =
      List.of(
          "peers", "growth", "scaling", "fades", "shadows", "gain", "cold", "editing", "refusal",
          "mesh", "chips", "bricks", "film");

  private Benchmarks() {}

  public static void main(String[] args) throws IOException {
    Lab lab = new Lab(Path.of(args[0]), Path.of(args[2]));
    Lab release = new Lab(Path.of(args[1]), lab.work());
    Gains gains = new Gains(lab, release);
    List<String> words = List.of(args).subList(3, args.length);
    List<String> asked = words.stream().takeWhile(word -> !word.startsWith("-")).toList();
    List<String> options = words.subList(asked.size(), words.size());
    if (!TABLES.containsAll(asked) || !(options.isEmpty() || asked.contains("film"))) {
      System.err.println(
          "bench: the tables are " + String.join(", ", TABLES) + "; only film takes options");
      System.exit(2);
    }
    for (String table : asked.isEmpty() ? TABLES : asked) {
      switch (table) {
        case "peers" -> Peers.print(lab);
        case "growth" -> Growth.print(lab);
        case "scaling" -> Scaling.print(lab);
        case "fades" -> Fades.print(lab);
        case "shadows" -> ShadowTimes.print(lab);
        case "gain" -> gains.printFrames();
        case "cold" -> gains.printProcesses();
        case "editing" -> gains.printEditing();
        case "refusal" -> Refusals.print(lab);
        case "mesh" -> MeshTimes.print(lab, release);
        case "chips" -> ChipTimes.print(lab, System.getenv().getOrDefault("LAYOUTS", ""));
        case "bricks" -> BrickTimes.print(lab);
        default -> gains.printFilm(options);
      }
    }
  }
}
