package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import dev.tenfold.renderer.internal.shape.Primitives;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The table of one group's children, or of one shape's pieces, from which its nodes are cut. Each
 * node owns a range of the rows, and splitting a node reorders only its own range, so splits in
 * other ranges may run at the same time.
 */
final class BvhPrimitives {
  /** A row: the low and the high corner, then the columns below; feature size has three. */
  static final int WIDTH = 12;

  static final int FEATURE = 6;
  static final int AREA = 9;
  static final int SOLIDS = 10;
  static final int INDEX = 11;

  /** In a sum of rows, {@link #INDEX} is the greatest, and this further column the least. */
  static final int FIRST_INDEX = 12;

  /** A child that passes a side by less than this share of the group's size is flush with it. */
  static final double FLUSH = 1e-12;

  /** Nodes grow by this share of the group's size, so that rounding never culls a child. */
  private static final double MARGIN = 1e-13;

  /** A shape's nodes grow by more, so that a surface that lies in a side still counts as inside. */
  private static final double SHAPE_MARGIN = 1e-9;

  private static final int OUTSIDE = -1;

  final CentredBox box;
  final double[] rows;
  final Layering layering = new Layering();
  volatile @Nullable SamplePoints samples;
  private final List<Placement> placements;
  private final PreparedVolume[] volumes;
  private final byte[] crossedSides;

  /** Whether all solids inside have their sides parallel to the group's. */
  final boolean rectilinear;

  /** Whether any solid inside is no box, and whether any is a surface. */
  final boolean hasShapes;

  final boolean hasSurfaces;

  /** Whether any colour or paint inside is translucent. */
  final boolean hasGlass;

  /** Null for a group. */
  final @Nullable Primitives shape;

  final int sidesCrossedByShape;

  private int count;
  private @Nullable BvhNode top;
  private @Nullable SiblingTrimmer trimmer;
  private @Nullable NodeVariants variants;

  BvhPrimitives(
      CentredBox box,
      List<Placement> placements,
      BvhFit bounds,
      Function<Volume, PreparedVolume> prepared) {
    this.box = box;
    this.placements = placements;
    volumes = new PreparedVolume[placements.size()];
    crossedSides = new byte[volumes.length];
    rows = new double[volumes.length * WIDTH];
    boolean parallel = true;
    boolean shapes = false;
    boolean surfaces = false;
    boolean glass = false;
    for (int i = 0; i < volumes.length; i++) {
      PreparedVolume volume = prepared.apply(placements.get(i).volume());
      volumes[i] = volume;
      if (volume.isBox
          || volume.top != null
          || (bounds == BvhFit.WHOLE && (volume.solid || volume.hasChildren))) {
        shapes |= volume.top != null && volume.top.hasShapes();
        surfaces |= volume.top != null && volume.top.hasSurfaces();
        glass |= volume.hasGlass(placements.get(i).paint());
        double[] m = Affine.of(placements.get(i).transform());
        layering.add(volume, m, glass);
        parallel = parallel && isRectilinear(volume, m);
        int crossed = fill(rows, count * WIDTH, volume, m, bounds);
        if (crossed != OUTSIDE) {
          crossedSides[i] = (byte) crossed;
          rows[count++ * WIDTH + INDEX] = i;
        }
      }
    }
    rectilinear = parallel;
    hasShapes = shapes;
    hasSurfaces = surfaces;
    hasGlass = glass;
    shape = null;
    sidesCrossedByShape = 0;
  }

  BvhPrimitives(CentredBox box, Primitives shape) {
    this.box = box;
    placements = List.of();
    volumes = new PreparedVolume[0];
    crossedSides = new byte[0];
    rectilinear = false;
    hasShapes = true;
    hasSurfaces = shape.isSurface();
    hasGlass = false;
    this.shape = shape;
    ShapeRows pieces = new ShapeRows(box, shape);
    rows = pieces.rows;
    count = pieces.count;
    sidesCrossedByShape = pieces.crossedSides;
  }

  static boolean isRectilinear(PreparedVolume volume, double[] toParent) {
    return (volume.top == null ? volume.isBox : volume.top.children.rectilinear)
        && Affine.keepsAxes(toParent);
  }

  /**
   * Fills a row but for its index, and returns the sides that cut the child, or {@link #OUTSIDE}.
   */
  private int fill(double[] rows, int row, PreparedVolume volume, double[] m, BvhFit bounds) {
    CentredBox drawn = volume.drawn;
    BvhNode top = volume.top;
    int crossedSides = 0;
    // The margin round a group's contents holds nothing that could be cut.
    double margin = top != null && bounds == BvhFit.TIGHT ? top.children.margin() : 0;
    double area = 0;
    for (int k = 0; k < 3; k++) {
      double size = 2 * box.half(k);
      double centre = Affine.point(m, k, drawn.x, drawn.y, drawn.z);
      double reach = Affine.reach(m, k, drawn.halfX, drawn.halfY, drawn.halfZ);
      double low = centre - reach;
      double high = centre + reach;
      double overlap = Math.min(FLUSH * size, 1e-3 * reach);
      if (!(high > overlap && low < size - overlap)) {
        return OUTSIDE;
      }
      double flush = FLUSH * size + Affine.reach(m, k, margin, margin, margin);
      int crossed = (low < -flush ? 1 : 0) | (high > size + flush ? 2 : 0);
      crossedSides |= crossed << (2 * k);
      rows[row + PackedAabbs.LOW + k] = bounds == BvhFit.TIGHT ? Math.max(low, 0) : low;
      rows[row + PackedAabbs.HIGH + k] = bounds == BvhFit.TIGHT ? Math.min(high, size) : high;
      rows[row + FEATURE + k] =
          top == null ? 2 * reach : Affine.reach(m, k, top.featureX, top.featureY, top.featureZ);
      area += Affine.sideArea(m, k) * drawn.sideArea(k);
    }

    rows[row + AREA] = Math.min(area * volume.density(), PackedAabbs.area(rows, row));
    rows[row + SOLIDS] = top == null ? 1 : top.solids;
    return crossedSides;
  }

  /** The sum of one row, for a variant of a child; null if it lies outside the group. */
  double @Nullable [] rowOf(PreparedPlacement variant) {
    double[] row = new double[WIDTH + 1];
    row[INDEX] = variant.index;
    row[FIRST_INDEX] = variant.index;
    return fill(row, 0, variant.volume, variant.toParent, BvhFit.TIGHT) == OUTSIDE ? null : row;
  }

  /** The node that holds all children, of a group that shows something. */
  BvhNode top() {
    return Objects.requireNonNull(top);
  }

  @Nullable BvhNode build() {
    Floors.discount(this, count);
    top = count == 0 ? null : node(0, count);
    return top;
  }

  synchronized SiblingTrimmer trimmer() {
    if (trimmer == null) {
      trimmer = new SiblingTrimmer(top());
    }
    return trimmer;
  }

  synchronized NodeVariants variants() {
    if (variants == null) {
      variants = new NodeVariants();
    }
    return variants;
  }

  /** The node round rows {@code from} to {@code to - 1}. */
  BvhNode node(int from, int to) {
    double[] sum = Arrays.copyOf(PackedAabbs.empty(1), WIDTH + 1);
    sum[FIRST_INDEX] = Double.POSITIVE_INFINITY;
    for (int row = from * WIDTH; row < to * WIDTH; row += WIDTH) {
      include(sum, rows, row);
      sum[FIRST_INDEX] = Math.min(sum[FIRST_INDEX], rows[row + INDEX]);
    }
    int index = (int) sum[INDEX];
    PreparedPlacement placement =
        to - from > 1 || shape != null
            ? null
            : new PreparedPlacement(
                index, placements.get(index), volumes[index], crossedSides[index]);
    BvhNode node = new BvhNode(this, from, to, sum, margin(), placement, to - from == count);
    if (placement != null) {
      placement.leaf = node;
    }
    return node;
  }

  /** Adds a row to a sum, but for {@link #FIRST_INDEX}. */
  static void include(double[] sum, double[] rows, int row) {
    PackedAabbs.include(sum, 0, rows, row);
    for (int k = FEATURE; k < FEATURE + 3; k++) {
      sum[k] = Math.max(sum[k], rows[row + k]);
    }
    sum[AREA] += rows[row + AREA];
    sum[SOLIDS] += rows[row + SOLIDS];
    sum[INDEX] = Math.max(sum[INDEX], rows[row + INDEX]);
  }

  double margin() {
    return (shape == null ? MARGIN : SHAPE_MARGIN)
        * Math.max(box.halfX, Math.max(box.halfY, box.halfZ));
  }

  boolean isOpaqueBox(int row) {
    int index = (int) rows[row * WIDTH + INDEX];
    return shape == null
        && volumes[index].isBox
        && !(hasGlass && volumes[index].hasGlass(placements.get(index).paint()));
  }

  void swap(int a, int b) {
    for (int i = 0; i < WIDTH; i++) {
      double kept = rows[a * WIDTH + i];
      rows[a * WIDTH + i] = rows[b * WIDTH + i];
      rows[b * WIDTH + i] = kept;
    }
  }
}
