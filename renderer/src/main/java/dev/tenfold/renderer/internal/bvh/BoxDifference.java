package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is left of one solid when those that overlap it are subtracted. A large solid may be drawn
 * exactly, and then whole, so of two solids of one colour the smaller gives way. If their colours
 * differ, the earlier does, as its flush faces do; but a much smaller, later one also gives way,
 * and keeps just its flush faces.
 *
 * <p>Only a box with parallel sides cuts a solid into pieces. A turned one may swallow it whole;
 * otherwise their faces cross by chance, which is how impostors hide each other anyway.
 */
final class BoxDifference {
  /** A solid with this many times another's volume is much larger; a ratio that layouts avoid. */
  private static final double LARGER = 2.1;

  /** Volumes within this ratio are equal. */
  private static final double EQUAL = 1.001;

  /** A neighbour with under this share of the solid's volume would only shatter it. */
  private static final double CRUMB = 1.0 / 256;

  /** Each piece must be paid for by this share of the volume gone. */
  private static final double WORTHWHILE = 1.0 / 16;

  private static final int MOST_PIECES = 8;
  private static final int MOST_STEPS = 400;

  /** Cuts are rounded to this many places along the solid, so that like ones are equal. */
  private static final double GRID = 0x1p16;

  int steps;

  private final PreparedPlacement solid;
  private final CentredBox box;
  private final @Nullable Rgb color;
  private List<BoxPiece> pieces;

  /** A solid with its colour, which is null if the neighbours inherit the same. */
  BoxDifference(PreparedPlacement solid, @Nullable Rgb color) {
    this.solid = solid;
    this.color = color;
    box = solid.volume.box;
    pieces = List.of(BoxPiece.whole(solid.shownSides));
  }

  List<BoxPiece> pieces() {
    return pieces;
  }

  boolean isWorthwhile() {
    double left = 0;
    for (BoxPiece piece : pieces) {
      left += piece.volume();
    }
    // Pieces of glass would show the faces between them.
    boolean opaqueBox = solid.volume.isBox && !solid.volume.hasGlass(color);
    return pieces.isEmpty() || (left < 1 - WORTHWHILE * pieces.size() && opaqueBox);
  }

  /** Subtracts a neighbour that is placed in the solid's coordinates. */
  void subtract(Neighbour neighbour) {
    if (pieces.isEmpty() || ++steps > MOST_STEPS || !neighbour.overlaps(box)) {
      return;
    }
    if (!(neighbour.box instanceof BvhNode node)) {
      subtractSolid(neighbour);
    } else if (ratio(neighbour, node.featureX * node.featureY * node.featureZ)
        > (neighbour.later ? CRUMB : 1)) {
      neighbour.open(node, this::subtract);
    }
  }

  /** A volume in a neighbour's coordinates, over the solid's before any trimming. */
  private double ratio(Neighbour neighbour, double volume) {
    return volume * neighbour.scale * solid.share / box.volume();
  }

  private void subtractSolid(Neighbour other) {
    double ratio = ratio(other, other.box.volume());
    boolean alike = Objects.equals(color, other.color);
    boolean givesWay =
        alike ? ratio > (other.later ? 1 / EQUAL : EQUAL) : ratio > (other.later ? CRUMB : LARGER);
    BoxPiece cutter = givesWay ? filledBy(other) : null;
    for (Neighbour cut : other.cuts) {
      BoxPiece inside = cutter == null ? null : filledBy(cut);
      cutter = cutter == null || inside == null ? null : cutter.intersection(inside);
    }
    if (cutter != null) {
      cut(cutter, !other.later && !alike);
    }
  }

  private void cut(BoxPiece cutter, boolean keepsFlushFaces) {
    List<BoxPiece> left = new ArrayList<>();
    for (BoxPiece piece : pieces) {
      BoxPiece buried = piece.intersection(cutter);
      if (buried == null) {
        left.add(piece);
      } else {
        piece.addRemainder(buried, left);
        if (keepsFlushFaces) {
          buried.addDecals(cutter, left);
        }
      }
    }
    pieces = left.size() <= MOST_PIECES ? left : pieces;
  }

  /** A box that a neighbour's box fills, in the pieces' coordinates; null if none is known. */
  private @Nullable BoxPiece filledBy(Neighbour other) {
    double[] sides = new double[6];
    for (int k = 0; k < 3; k++) {
      if (!isParallel(other, k)) {
        return buries(other) ? BoxPiece.AROUND : null;
      }
      sides[2 * k] = onGrid(other.centre(k) - other.reach(k), k);
      sides[2 * k + 1] = onGrid(other.centre(k) + other.reach(k), k);
    }
    return new BoxPiece(sides, BoxPiece.ALL_SIDES);
  }

  private double onGrid(double at, int axis) {
    return Math.rint(at / (2 * box.half(axis)) * GRID) / GRID + 0.0;
  }

  /** Whether just one of a neighbour's edges runs along an axis. */
  private boolean isParallel(Neighbour other, int axis) {
    double longest = 0;
    for (int k = 0; k < 3; k++) {
      longest = Math.max(longest, Math.abs(other.toHere[4 * axis + k]) * other.box.half(k));
    }
    return other.reach(axis) - longest < box.half(axis) / GRID;
  }

  /** Whether a turned neighbour holds all of the solid, and hides any faces that are flush. */
  private boolean buries(Neighbour other) {
    for (int k = 0; k < 3; k++) {
      if (other.reach(k) < (1 - Neighbour.TOUCH) * box.half(k)) {
        return false;
      }
    }
    double[] toOther = Affine.invert(other.toHere);
    boolean hidesFlush = other.later || Objects.equals(color, other.color);
    for (int k = 0; k < 3; k++) {
      double offset = Math.abs(Affine.point(toOther, k, box.x, box.y, box.z) - other.box.centre(k));
      double reach = Affine.reach(toOther, k, box.halfX, box.halfY, box.halfZ);
      if (!(offset + reach + (hidesFlush ? -reach : reach) / GRID <= other.box.half(k))) {
        return false;
      }
    }
    return true;
  }
}
