package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.stack.ProcessStacks;
import dev.tenfold.exchange.internal.layout.stack.StackChoice;
import dev.tenfold.model.SceneException;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The options that both formats of layouts have. */
public final class LayoutOptions {
  public static final FormatOption<String> STACK =
      new FormatOption<>(
          "--stack",
          "NAME|FILE",
          "The layers' heights and colours: "
              + String.join(", ", stackNames())
              + ", or a .json file. Default: the process that fits, else plain.",
          StackChoice::checked);

  public static final FormatOption<String> LYP =
      new FormatOption<>(
          "--lyp", "FILE", "Takes the layers' colours from a .lyp file of KLayout.", text -> text);

  public static final FormatOption<String> CELL =
      new FormatOption<>(
          "--cell", "NAME", "The cell to show. Default: the largest top cell.", text -> text);

  public static final FormatOption<Envelope> WINDOW =
      new FormatOption<>(
          "--window",
          "X0,Y0,X1,Y1",
          "The part to keep, in µm; its edges are cross-sections. Default: the cell's bounds.",
          LayoutOptions::window);

  public static final FormatOption<List<String>> LAYERS =
      new FormatOption<>(
          "--layers",
          "A,B,...",
          "Only these layers, by name or as 68/20. Default: all.",
          LayoutOptions::names);

  public static final FormatOption<Boolean> FILL =
      FormatOption.flag("--fill", "Also draws a built-in process's fill, which hides the circuit.");

  public static final FormatOption<Double> Z_SCALE =
      new FormatOption<>(
          "--z-scale", "F", "Multiplies all heights. Default: 1.", LayoutOptions::factor);

  static final List<FormatOption<?>> ALL = List.of(STACK, LYP, CELL, WINDOW, LAYERS, FILL, Z_SCALE);

  private LayoutOptions() {}

  /** The stacks that need no file. */
  public static List<String> stackNames() {
    return Stream.concat(ProcessStacks.names().stream(), Stream.of(StackChoice.PLAIN)).toList();
  }

  private static Envelope window(String text) {
    double[] ends =
        Stream.of(text.split(",", -1))
            .map(String::strip)
            .mapToDouble(LineScanner::finite)
            .toArray();
    if (ends.length != 4) {
      throw new SceneException("takes four numbers, X0,Y0,X1,Y1, not " + SafeNames.quoted(text));
    }
    Envelope window = new Envelope(ends[0], ends[2], ends[1], ends[3]);
    if (!(window.minExtent() >= 1e-9 && window.maxExtent() <= 1e12)) {
      throw new SceneException(
          "must be from 1e-9 to 1e12 µm wide and high, unlike " + SafeNames.quoted(text));
    }
    return window;
  }

  private static List<String> names(String text) {
    List<String> names =
        Stream.of(text.split(",", -1)).map(String::strip).filter(name -> !name.isEmpty()).toList();
    if (names.isEmpty()) {
      throw new SceneException("needs at least one layer");
    }
    return names;
  }

  private static double factor(String text) {
    double factor = LineScanner.finite(text);
    if (factor < 1e-6 || factor > 1e6) {
      throw new SceneException("must be from 1e-6 to 1e6, not " + text);
    }
    return factor;
  }
}
