package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A placement made ready to follow, in either direction. */
public final class PreparedPlacement {
  /** The placement's place among its siblings. */
  public final int index;

  public final PreparedVolume volume;

  /** Its paint, or else a solid's own colour. */
  public final @Nullable Rgb paint;

  /** That of the paint, which is read often and is no field of a colour; 1 without one. */
  public final double opacity;

  public final double[] toParent;
  public final double[] toChild;

  /**
   * The parent's sides that cut the child: bit 2 × axis for a low side, the next for a high one.
   */
  public final int crossedSides;

  /** Whether each axis of the child points along the same axis of the parent. */
  public final boolean aligned;

  /** Whether every normal that the child can show is the same in its parent. */
  public final boolean keepsNormals;

  /** Equal for placements that turn and stretch alike. */
  public final long turnHash;

  /** A bit for each side that can show; trimming leaves pieces of solids that have fewer. */
  public final int shownSides;

  /** The share of its solid's volume that a piece has; 1 for anything else. */
  final double share;

  @Nullable BvhNode leaf;

  PreparedPlacement(int index, Placement placement, PreparedVolume volume, int crossedSides) {
    this(
        index,
        volume,
        volume.paintWithin(placement.paint()),
        Affine.of(placement.transform()),
        crossedSides,
        BoxPiece.ALL_SIDES,
        1);
  }

  private PreparedPlacement(
      int index,
      PreparedVolume volume,
      @Nullable Rgb paint,
      double[] toParent,
      int crossedSides,
      int shownSides,
      double share) {
    this.index = index;
    this.volume = volume;
    this.crossedSides = crossedSides;
    this.paint = paint;
    opacity = paint == null ? 1 : paint.opacity();
    this.toParent = toParent;
    this.shownSides = shownSides;
    this.share = share;
    toChild = Affine.invert(toParent);
    boolean diagonal = true;
    long hash = 0;
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        double value = toParent[4 * row + column];
        diagonal &= row == column ? value > 0 : value == 0;
        hash = mix(hash, Double.doubleToLongBits(value));
      }
    }
    aligned = diagonal;
    boolean even = toParent[0] == toParent[5] && toParent[0] == toParent[10];
    keepsNormals = aligned && (even || volume.isBox);
    turnHash = hash;
  }

  /** The placement of a variant of this group. */
  PreparedPlacement withContents(BvhNode top) {
    return new PreparedPlacement(
        index, new PreparedVolume(volume, top), paint, toParent, crossedSides, shownSides, share);
  }

  /** The placement of this solid that fills only a piece of it. */
  PreparedPlacement piece(BoxPiece piece) {
    double[] toWhole = new double[12];
    for (int k = 0; k < 3; k++) {
      toWhole[5 * k] = piece.length(k);
      toWhole[4 * k + 3] = piece.side(2 * k) * 2 * volume.box.half(k);
    }
    double[] m = Affine.mul(toParent, toWhole, new double[12]);
    return new PreparedPlacement(
        index, volume, paint, m, crossedSides, piece.shownSides, share * piece.volume());
  }

  /** The leaf that holds this placement, which must be one of the scene's own and no variant. */
  public BvhNode leaf() {
    return Objects.requireNonNull(leaf);
  }

  /** The colour of a solid, or the paint within a group, where null is some inherited paint. */
  @Nullable Rgb colorBelow(@Nullable Rgb above) {
    return paint == null ? above : paint;
  }

  /** Stirs a value into a hash. */
  public static long mix(long hash, long value) {
    long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }

  /** The paint below this placement, given the paint above it. */
  public Rgb paintBelow(Rgb above) {
    return paint == null ? above : paint;
  }

  /** The opacity of {@link #paintBelow}, given that of the paint above. */
  public double opacityBelow(double above) {
    return paint == null ? above : opacity;
  }
}
