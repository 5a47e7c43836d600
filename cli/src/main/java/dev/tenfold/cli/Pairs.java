package dev.tenfold.cli;

import dev.tenfold.renderer.RenderSettings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads options that are two whole numbers. */
final class Pairs {
  private Pairs() {}

  /** A pixel X,Y of the picture. */
  static int[] pixel(CommandLine line, String option, String text, RenderSettings picture) {
    int[] pixel = read(line, option, text, ',', "a pixel X,Y from the top left, such as 120,80");
    if (pixel[0] >= picture.width() || pixel[1] >= picture.height()) {
      throw new ParameterException(
          line,
          option
              + " "
              + text
              + " lies outside the picture of "
              + picture.width()
              + "x"
              + picture.height());
    }
    return pixel;
  }

  /** The first and the last frame of --frames. */
  static int[] frames(CommandLine line, String text) {
    return read(line, "--frames", text, ':', "FIRST:LAST, such as 0:99");
  }

  private static int[] read(
      CommandLine line, String option, String text, char between, String wanted) {
    Matcher pair = Pattern.compile("(\\d{1,9}) *" + between + " *(\\d{1,9})").matcher(text);
    if (!pair.matches()) {
      throw new ParameterException(line, option + " takes " + wanted + ", not \"" + text + "\"");
    }
    return new int[] {Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2))};
  }
}
