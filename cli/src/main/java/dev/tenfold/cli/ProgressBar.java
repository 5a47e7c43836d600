package dev.tenfold.cli;

import dev.tenfold.renderer.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/**
 * Shows how far a job is, and the time left. A terminal gets a bar that is redrawn; a log gets a
 * line now and then. A short job shows nothing.
 */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int CELLS = 30;
  private static final long SECOND = 1_000_000_000;

  /** The launcher says so, since Java cannot tell where standard error alone goes. */
  private static final boolean TERMINAL = Boolean.getBoolean("tenfold.terminal");

  private final PrintWriter err;
  private final String label;
  private long firstTime;
  private double firstFraction = -1;
  private long nextTime;

  ProgressBar(PrintWriter err, String label) {
    this.err = err;
    this.label = label;
    nextTime = System.nanoTime() + pause();
  }

  private static long pause() {
    return TERMINAL ? SECOND / 5 : 10 * SECOND;
  }

  @Override
  public void done(double fraction) {
    long now = System.nanoTime();
    // The rate counts from the first report, which for a job that is resumed is not at 0.
    if (firstFraction < 0) {
      firstFraction = fraction;
      firstTime = now;
    }
    if (now - nextTime >= 0 && fraction > firstFraction) {
      nextTime = now + pause();
      double left = (now - firstTime) / 1e9 * (1 - fraction) / (fraction - firstFraction);
      String text = text(label, fraction, Math.round(left));
      err.print(TERMINAL ? "\r" + text + "\033[K" : text + System.lineSeparator());
      err.flush();
    }
  }

  static String text(String label, double fraction, long secondsLeft) {
    int full = (int) (fraction * CELLS);
    String bar = "#".repeat(full) + "-".repeat(CELLS - full);
    int percent = (int) (100 * fraction);
    long minutes = secondsLeft / 60;
    return String.format(
        Locale.ROOT, "%s [%s] %3d%%  %d:%02d left", label, bar, percent, minutes, secondsLeft % 60);
  }

  @Override
  public void close() {
    clear(err);
  }

  /** Wipes any bar, so that a message can take its line. */
  static void clear(PrintWriter err) {
    if (TERMINAL) {
      err.print("\r\033[K");
      err.flush();
    }
  }
}
