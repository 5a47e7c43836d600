package dev.tenfold.renderer.internal.shadow;

import static dev.tenfold.renderer.internal.raster.PolygonStack.BORDER;
import static dev.tenfold.renderer.internal.raster.PolygonStack.ON_LINE;

import dev.tenfold.renderer.internal.deferred.Receiver;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is lit of receivers, exactly: as the convex pieces that beam tracing leaves of their
 * polygons.
 */
final class LitPolygons {

  private static final double[] PIXEL = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};

  /** A polygon, the share of light that gets to it, and the glass solid that has last dimmed it. */
  static final class Piece {
    final double[] polygon;
    double through;
    long lastSolid;
    @Nullable Piece next;

    Piece(double[] polygon, double through, long lastSolid, @Nullable Piece next) {
      this.polygon = polygon;
      this.through = through;
      this.lastSolid = lastSolid;
      this.next = next;
    }
  }

  private final PolygonStack polygons = new PolygonStack();
  private @Nullable Piece kept;
  private int count;

  static double[] outline(Receiver receiver) {
    return receiver.polygon == null ? PIXEL : receiver.polygon;
  }

  /**
   * Dims what lies on the positive side of all of some lines, and returns the number of pieces.
   *
   * @param solid dims each piece only once, unless it is 0
   */
  int dim(ShadedReceiver receiver, double[] lines, int end, double opacity, long solid) {
    Piece piece = receiver.pieces;
    if (piece == null) {
      piece = new Piece(outline(receiver.receiver()), 1, 0, null);
    }
    kept = null;
    count = 0;
    while (piece != null) {
      Piece next = piece.next;
      if (solid != 0 && piece.lastSolid == solid) {
        keep(piece);
      } else {
        cut(piece, lines, end, opacity, solid);
      }
      piece = next;
    }
    receiver.pieces = kept;
    receiver.lit = kept == null ? 0 : receiver.lit;
    return count;
  }

  private void cut(Piece piece, double[] lines, int last, double opacity, long solid) {
    int whole = polygons.load(piece.polygon, 0);
    int at = 0;
    int end = whole;
    // The inside is found first, so that a shadow that misses a piece leaves it whole.
    for (int i = 0; i < last; i += 3) {
      int sides = polygons.sides(at, end, lines[i], lines[i + 1], lines[i + 2], ON_LINE);
      if ((sides & 1) == 0) {
        keep(piece);
        return;
      }
      if (sides == 3) {
        int inside = polygons.clip(at, end, lines[i], lines[i + 1], lines[i + 2], BORDER);
        at = end;
        end = inside;
      }
    }
    if (opacity < 1) {
      keep(
          new Piece(
              Arrays.copyOfRange(polygons.v, at, end), piece.through * (1 - opacity), solid, null));
    }
    at = 0;
    end = whole;
    for (int i = 0; i < last; i += 3) {
      if (polygons.sides(at, end, lines[i], lines[i + 1], lines[i + 2], ON_LINE) == 3) {
        int outside = polygons.clip(at, end, -lines[i], -lines[i + 1], -lines[i + 2], BORDER);
        if (polygons.area(end, outside) > ON_LINE) {
          keep(
              new Piece(
                  Arrays.copyOfRange(polygons.v, end, outside),
                  piece.through,
                  piece.lastSolid,
                  null));
        }
        int inside = polygons.clip(at, end, lines[i], lines[i + 1], lines[i + 2], BORDER);
        at = end;
        end = inside;
      }
    }
  }

  private void keep(Piece piece) {
    piece.next = kept;
    kept = piece;
    count++;
  }

  double area(double[] polygon) {
    return polygons.area(0, polygons.load(polygon, 0));
  }

  /** The share of a receiver's polygon that its pieces leave lit. */
  double share(ShadedReceiver receiver) {
    double sum = 0;
    for (Piece piece = receiver.pieces; piece != null; piece = piece.next) {
      sum += piece.through * area(piece.polygon);
    }
    return Math.min(1, sum / area(outline(receiver.receiver())));
  }

  /** Hands a receiver's pieces over to masks. */
  void toPoints(ShadedReceiver receiver, LitPoints points) {
    long left = 0;
    for (Piece piece = receiver.pieces; piece != null; piece = piece.next) {
      long inside = polygons.mask(0, polygons.load(piece.polygon, 0));
      points.dim(receiver, inside & ~left, 1 - piece.through);
      left |= inside;
    }
    receiver.lit &= left;
    receiver.pieces = null;
  }
}
