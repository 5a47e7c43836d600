package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.shape.Primitives;
import java.lang.ref.SoftReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of the bounding volume hierarchy (BVH) over a group's children, in the group's
 * coordinates; after Rubin and Whitted. A shape has one over its pieces. A leaf has one {@link
 * #placement}, or is one piece. Any other node is split in two when it is first opened, so a wide
 * group costs only as much as is seen of it.
 */
public final class BvhNode extends CentredBox {
  public final @Nullable PreparedPlacement placement;

  /** Sides that no solid inside is longer than; a floor counts for less, see {@link Floors}. */
  public final double featureX;

  public final double featureY;
  public final double featureZ;

  /** A bound on the {@link #area} that the contents show, had they nothing to hide each other. */
  public final double contentArea;

  /** The number of solids inside, were it fully expanded. */
  public final double solids;

  /** The earliest and the latest place among the siblings of any child inside. */
  final int firstIndex;

  public final int lastIndex;

  /** Whether it holds all that there is of its group. */
  public final boolean isTop;

  /** Spreads nodes over hash tables, the same way in every run. */
  public final int hash;

  /** What the measured fade knows of this node. It can be measured again, so it may be lost. */
  public volatile @Nullable SoftReference<Object> measurements;

  /** What trimming found, once that is known. */
  volatile SiblingTrimmer.@Nullable Result trimming;

  /** What a variant is known by. */
  NodeVariants.@Nullable Key key;

  final BvhPrimitives children;
  private final int from;
  private final int to;
  private volatile @Nullable BvhSplit split;

  /** {@code sum} is a row of {@link BvhPrimitives} that stands for all the rows of this node. */
  BvhNode(
      BvhPrimitives children,
      int from,
      int to,
      double[] sum,
      double margin,
      @Nullable PreparedPlacement placement,
      boolean isTop) {
    super(sum, margin);
    this.children = children;
    this.from = from;
    this.to = to;
    featureX = sum[BvhPrimitives.FEATURE];
    featureY = sum[BvhPrimitives.FEATURE + 1];
    featureZ = sum[BvhPrimitives.FEATURE + 2];
    contentArea = sum[BvhPrimitives.AREA];
    solids = sum[BvhPrimitives.SOLIDS];
    firstIndex = (int) sum[BvhPrimitives.FIRST_INDEX];
    this.isTop = isTop;
    lastIndex = (int) sum[BvhPrimitives.INDEX];
    this.placement = placement;
    hash =
        (int)
            PreparedPlacement.mix(
                PreparedPlacement.mix(from, to), Double.doubleToLongBits(contentArea + x + y + z));
  }

  /** Whether it holds pieces of one solid's shape. */
  public boolean isOfShape() {
    return children.shape != null;
  }

  /** That shape. */
  public Primitives shape() {
    return Objects.requireNonNull(children.shape);
  }

  /** Whether it is the one piece whose number is {@link #lastIndex}. */
  public boolean isPiece() {
    return isOfShape() && to - from == 1;
  }

  /** Whether its volume holds any solid but boxes. */
  public boolean hasShapes() {
    return children.hasShapes;
  }

  /** Whether its volume holds any mesh or patches. */
  public boolean hasSurfaces() {
    return children.hasSurfaces;
  }

  /** The node that holds all of its volume. */
  public BvhNode whole() {
    return children.top();
  }

  /** The usual width of its group's solids if they are {@link Layering wires}, else infinite. */
  public double wireWidth() {
    return children.layering.wireWidth(children.box);
  }

  /** The two halves of a node that is no leaf. */
  public BvhSplit split() {
    BvhSplit known = split;
    return known != null ? known : splitOnce();
  }

  private synchronized BvhSplit splitOnce() {
    BvhSplit known = split;
    if (known == null) {
      known = new BvhSplitter(children, from, to).split(area());
      split = known;
    }
    return known;
  }

  /**
   * This node less the space that other children of its group keep for themselves; null if nothing
   * is left. Where nothing overlaps it, that is this very node.
   */
  public @Nullable BvhNode trimmed() {
    return isOfShape() ? this : trimming().left();
  }

  /** The sides in which any child {@link Interleaving interleaves} with a sibling, a bit each. */
  public int interleavedSides() {
    return isOfShape() ? 0 : trimming().interleavedSides();
  }

  private SiblingTrimmer.Result trimming() {
    SiblingTrimmer.Result known = trimming;
    return known != null ? known : children.trimmer().trim(this);
  }

  /** The part of this variant that stands for a node of the original; null if none is left. */
  public @Nullable BvhNode find(BvhNode original) {
    if (original.contains(this)) {
      return this;
    }
    if (!contains(original)) {
      return null;
    }
    return (split().first.from < original.to && original.from < split().first.to
            ? split().first
            : split().second)
        .find(original);
  }

  /** Whether this stands for all the children that another node of the group does. */
  boolean contains(BvhNode other) {
    return from <= other.from && other.to <= to;
  }

  /** A variant of this node with other halves. */
  BvhNode joining(BvhNode first, BvhNode second, boolean top) {
    double[] sum = first.row();
    BvhPrimitives.include(sum, second.row(), 0);
    sum[BvhPrimitives.FIRST_INDEX] = Math.min(first.firstIndex, second.firstIndex);
    BvhNode joined = new BvhNode(children, from, to, sum, 0, null, top);
    joined.split = new BvhSplit(first, second, false);
    return joined;
  }

  /** A variant of this leaf with another placement; null if that lies outside the group. */
  @Nullable BvhNode holding(PreparedPlacement other, boolean top) {
    double[] row = children.rowOf(other);
    return row == null ? null : new BvhNode(children, from, to, row, children.margin(), other, top);
  }

  /** A copy of this node, for a group of which it is all that is left. */
  BvhNode asTop() {
    BvhNode top = new BvhNode(children, from, to, row(), 0, placement, true);
    top.split = placement == null ? split() : null;
    return top;
  }

  private double[] row() {
    return new double[] {
      x - halfX,
      y - halfY,
      z - halfZ,
      x + halfX,
      y + halfY,
      z + halfZ,
      featureX,
      featureY,
      featureZ,
      contentArea,
      solids,
      lastIndex,
      firstIndex
    };
  }

  /** The most that the contents can cover of the box, on average over all directions. */
  public double density() {
    return contentArea < area() ? contentArea / area() : 1;
  }

  /** The box of the group, which cuts all that is inside. */
  public CentredBox groupBox() {
    return children.box;
  }
}
