package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.SceneException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The options of LDraw's files. */
final class LDrawOptions {
  /** In LDraw's units of 0.4 mm. Real bricks have this much play. */
  static final double USUAL_SEAM = 0.5;

  private static final double WIDEST_SEAM = 4;

  static final FormatOption<Path> LIBRARY =
      new FormatOption<>(
          "--library",
          "FOLDER|ZIP",
          "The LDraw library of parts. Default: LDRAWDIR, else the usual places.",
          LDrawOptions::path);

  static final FormatOption<String> MODEL =
      new FormatOption<>(
          "--model", "NAME", "The sub-model or file to read. Default: the main one.", name -> name);

  static final FormatOption<Integer> STEP =
      new FormatOption<>(
          "--step", "N", "Builds the model up to this step, from 1.", LDrawOptions::step);

  static final FormatOption<Double> SEAMS =
      new FormatOption<>(
          "--seams",
          "WIDTH",
          "The gap between parts, in LDraw's units. Default: " + USUAL_SEAM + ".",
          LDrawOptions::seam);

  static final FormatOption<Boolean> GROUND =
      FormatOption.flag("--ground", "Stands the model on a ground, which takes its shadow.");

  static final List<FormatOption<?>> ALL = List.of(LIBRARY, MODEL, STEP, SEAMS, GROUND);

  private LDrawOptions() {}

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new SceneException(SafeNames.quoted(text) + " is not a path", e);
    }
  }

  private static int step(String text) {
    if (!text.matches("0*[1-9]\\d{0,8}")) {
      throw new SceneException("must be a whole number from 1, not " + text);
    }
    return Integer.parseInt(text);
  }

  private static double seam(String text) {
    double width = LineScanner.finite(text);
    if (width < 0 || width > WIDEST_SEAM) {
      throw new SceneException("must be from 0 to " + (int) WIDEST_SEAM + ", not " + text);
    }
    return width;
  }
}
