package dev.tenfold.renderer.internal.inspect.sheet;

import dev.tenfold.renderer.internal.inspect.Difference;
import dev.tenfold.renderer.internal.inspect.FalseColor;
import dev.tenfold.renderer.internal.inspect.Fate;
import dev.tenfold.renderer.internal.inspect.Flicker;
import dev.tenfold.renderer.internal.inspect.Inspection;
import dev.tenfold.renderer.internal.inspect.Pixel;
import dev.tenfold.renderer.internal.inspect.Report;
import dev.tenfold.renderer.internal.inspect.Shot;
import dev.tenfold.renderer.internal.inspect.SizeCurve;
import dev.tenfold.renderer.internal.inspect.Suspects;
import dev.tenfold.renderer.internal.inspect.Sweep;
import dev.tenfold.renderer.internal.inspect.Words;
import java.util.List;

/** Lays out a fade report. */
public final class ReportSheet {
  private final Inspection inspection;
  private final Shot shot;
  private final Fit fit;

  private ReportSheet(Inspection inspection) {
    this.inspection = inspection;
    shot = inspection.shot();
    fit = Fit.of(shot.width(), shot.height(), 2);
  }

  public static Sheet of(Report report) {
    return new ReportSheet(report.inspection()).layOut(report);
  }

  private Sheet layOut(Report report) {
    String subtitle =
        shot.width() + " × " + shot.height() + " pixels, fade " + Words.settings(shot.settings());
    Sheet sheet = new Sheet(report.title(), subtitle, 2, fit.scale());
    sheet.add(view());
    sheet.add(overlay());
    sheet.add(error());
    sheet.add(Charts.histogram(inspection.map().sizes(), shot.fade(), fit.height()));
    sheet.add(figures());
    sheet.add(
        suspects(
            "What fades",
            "By share of the picture, with one use of each",
            inspection.map().faded()));
    Flicker flicker = report.flicker();
    if (flicker != null) {
      sheet.add(Charts.flicker(flicker, fit.height()));
      String heading = "Flicker at frame " + flicker.worst().number();
      sheet.add(difference(heading, "The worst frame's change of error", flicker.change()));
      sheet.add(worstFrames(flicker));
      sheet.add(
          suspects(
              "What flickers",
              "By share of the worst pixels' flicker in those frames",
              flicker.culprits()));
    }
    Sweep sweep = report.sweep();
    if (sweep != null) {
      Block trials = trials(sweep);
      sheet.add(Charts.sweep(sweep, trials.height()));
      sheet.add(trials);
    }
    SizeCurve curve = report.curve();
    if (curve != null) {
      sheet.add(Charts.size(curve, shot.fade()));
      sheet.add(Charts.t(curve));
    }
    Pixel pixel = report.pixel();
    if (pixel != null) {
      Block list = PixelBlocks.table(pixel);
      sheet.add(PixelBlocks.drawing(pixel, list.height()));
      sheet.add(list);
    }
    return sheet;
  }

  private Block picture(String heading, String note, int[] argb, List<Block.Key> legend) {
    return new Block(
        heading, note, fit.height(), Block.pixels(argb, shot.width(), fit.zoom()), legend);
  }

  private Block view() {
    String note =
        fit.zoom() == 1 ? "As rendered" : "As rendered, enlarged " + fit.zoom() + " times";
    return picture("View", note, inspection.picture().toArgb(), List.of());
  }

  private Block overlay() {
    List<Block.Key> legend =
        Fate.under(shot.fade().rule()).stream()
            .map(
                fate ->
                    fate == Fate.FADING
                        ? Block.Key.ramp("fading, t = 1", at -> FalseColor.of(fate, 1 - at), "0")
                        : Block.Key.of(Charts.colorOf(fate), fate.label()))
            .toList();
    int[] argb = inspection.map().overlay(inspection.picture());
    return picture("Overlay", "What the fade does with what would show here", argb, legend);
  }

  private Block error() {
    String heading = "Error: " + Words.difference(inspection.error());
    return difference(heading, "Against " + Words.truth(inspection.truth()), inspection.error());
  }

  private Block difference(String heading, String note, Difference difference) {
    String most = Words.number(FalseColor.FULL_ERROR) + " of white, on a square-root scale";
    return picture(
        heading, note, difference.toArgb(), List.of(Block.Key.ramp("0", FalseColor::heat, most)));
  }

  private Block figures() {
    Difference error = inspection.error();
    Table table = new Table(Table.words("figure", 0.7), Table.figures("value", 0.3));
    table.add(null, "Peak signal-to-noise ratio", Words.difference(error));
    String rms = Words.number(error.rms());
    table.add(null, "Root mean square error", error.isBound() ? "under " + rms : rms);
    String noise = inspection.truth().isCast() ? ", less the rays' noise" : "";
    table.add(null, "Worst pixel" + noise, Words.number(error.worst()));
    double brightness = inspection.truth().brightnessOf(inspection.picture());
    table.add(null, "Brightness kept", Words.percent(brightness));
    double background = 1;
    for (Fate fate : Fate.under(shot.fade().rule())) {
      double share = inspection.map().sizes().share(fate);
      table.add(null, "Share " + fate.label(), Words.percent(share));
      background -= share;
    }
    table.add(null, "Share of background", Words.percent(background < 1e-12 ? 0 : background));
    return table.toBlock("What it costs", "In linear light, with 1 as white");
  }

  private static Block suspects(String heading, String note, List<Suspects.Suspect> suspects) {
    Table table =
        new Table(
            Table.words("volume", 0.42),
            Table.figures("share", 0.12),
            Table.figures("pixels", 0.14),
            Table.words("path", 0.32));
    for (Suspects.Suspect suspect : suspects) {
      table.add(
          Charts.colorOf(suspect.fate()),
          suspect.volume() + " in " + suspect.parent(),
          Words.percent(suspect.share()),
          Words.number(suspect.size()),
          Words.path(suspect.path()));
    }
    return table.toBlock(heading, note);
  }

  private static Block worstFrames(Flicker flicker) {
    Table table =
        new Table(
            Table.words("frame", 0.4), Table.figures("flicker", 0.3), Table.figures("error", 0.3));
    for (Flicker.Frame frame : flicker.worstFrames()) {
      table.add(
          null,
          Integer.toString(frame.number()),
          Words.flicker(frame),
          Words.number(frame.error()));
    }
    return table.toBlock(
        "Worst frames", "Flicker over the whole film is " + Words.flicker(flicker));
  }

  private Block trials(Sweep sweep) {
    Table table =
        new Table(
            Table.words("fade", 0.5),
            Table.figures("error", 0.25),
            Table.figures("milliseconds", 0.25));
    for (Sweep.Trial trial : sweep.trials()) {
      table.add(
          Charts.colorOf(trial.fade().rule()),
          Words.fade(trial.fade()),
          Words.decibels(trial.psnr(), trial.bound()),
          Words.number(1000 * trial.seconds()));
    }
    String note =
        "The best of up to 3 frames after a warm-up, on " + shot.settings().threads() + " threads";
    return table.toBlock("Sweep", note);
  }
}
