package dev.tenfold.city.patterns;

import dev.tenfold.model.Film;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.List;
import java.util.Map;

/**
 * Scenes that show the least aliasing as moiré. Their sizes are in pixels of a picture 256 pixels
 * high, and all are white on black.
 */
public final class Patterns {
  private Patterns() {}

  /** Crow's arcs. From left to right they straighten and crowd together, 8 pixels apart to 1. */
  public static Scene parabolas() {
    int pieces = 64;
    double step = (double) Card.SIDE / pieces;
    Card card = new Card();
    double foot = -56;
    while (foot < Card.SIDE) {
      double rest = (Card.SIDE - foot) / (Card.SIDE + 56);
      double spacing = 1 + 7 * rest;
      double bend = 64 * rest / (pieces * pieces);
      for (int i = 0; i < pieces; i++) {
        double x = foot + bend * i * i;
        double lean = bend * (2 * i + 1);
        if (x + lean + spacing / 4 > 0 && x < Card.SIDE) {
          card.add(Card.SQUARE, x, i * step, spacing / 4, 0, lean, step);
        }
      }
      foot += spacing;
    }
    return card.scene("parabolas");
  }

  /** Gardner and Berlin's 21 concentric circles, each one pixel wide. */
  public static Scene circles() {
    Card card = new Card();
    for (int radius = 22; radius <= 122; radius += 5) {
      // Pieces this long stray 0.02 pixels from the circle at most, and are too large to fade.
      int pieces = 4 * (int) (Math.PI * radius / 5);
      double half = Math.PI / pieces;
      double inner = radius * (1 + StrictMath.cos(half)) / 2 - 0.5;
      double length = 2 * (inner + 1) * StrictMath.tan(half);
      for (int i = 0; i < pieces; i++) {
        double cos = StrictMath.cos(2 * half * i);
        double sin = StrictMath.sin(2 * half * i);
        double x = Card.MIDDLE + inner * cos + length / 2 * sin;
        double y = Card.MIDDLE + inner * sin - length / 2 * cos;
        card.add(Card.SQUARE, x, y, cos, sin, -length * sin, length * cos);
      }
    }
    return card.scene("circles");
  }

  /** Gardner and Berlin's thin surfaces at small angles to the scanlines, in threes. */
  public static Scene lines() {
    Card card = new Card();
    for (int set = 0; set < 7; set++) {
      double rise = Card.SIDE * StrictMath.tan(Math.toRadians(1 + set));
      for (int i = 0; i < 3; i++) {
        double width = 2.0 / (1 << i);
        double middle = Card.MIDDLE + 32 * (3 - set) + 7 * (1 - i);
        card.add(Card.SQUARE, 0, middle - (rise + width) / 2, Card.SIDE, rise, 0, width);
      }
    }
    return card.scene("lines");
  }

  /** Triangles that radiate from the centre, one pixel wide at the rim and four apart. */
  public static Scene triangles() {
    int count = 156;
    double radius = 5 * count / (2 * Math.PI);
    // The half of the unit square under its diagonal: the group cuts off the rest.
    Transform underDiagonal = Transform.ofRows(1, 1, 0, -1, 1, -1, 0, 0, 0, 0, 1, 0);
    Volume triangle =
        Volume.group("triangle", Card.UNIT, List.of(Placement.of(Card.SQUARE, underDiagonal)));
    Card card = new Card();
    for (int i = 0; i < count; i++) {
      double from = (5 * i - 0.5) / radius;
      double to = (5 * i + 0.5) / radius;
      card.add(
          triangle,
          Card.MIDDLE,
          Card.MIDDLE,
          radius * StrictMath.cos(from),
          radius * StrictMath.sin(from),
          radius * StrictMath.cos(to),
          radius * StrictMath.sin(to));
    }
    return card.scene("triangles");
  }

  /**
   * Bunker's sliding bar, 2.4 pixels wide, and thinner ones. Each slice down the picture is one
   * frame, a tenth of a pixel further right. The film {@code slide} moves them a pixel a second.
   */
  public static Scene bar() {
    double[] widths = {2.4, 1, 0.5, 0.25};
    Card card = new Card();
    for (int column = 0; column < Card.SIDE / 16; column++) {
      for (int slice = 0; slice < Card.SIDE / 4; slice++) {
        double x = 16 * column + 3.03 + slice / 10.0;
        card.rectangle(x, Card.SIDE - 4 * slice - 4, widths[column % widths.length], 4);
      }
    }
    return card.scene("bar")
        .withCamera("slid", Card.camera(4, 0))
        .withFilms(
            Map.of("slide", new Film(List.of(new Film.Key(0, "front"), new Film.Key(4, "slid")))));
  }
}
