package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.layout.CellName;
import dev.tenfold.exchange.internal.layout.CellReference;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.exchange.internal.layout.LayerShapes;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutCell;
import dev.tenfold.exchange.internal.layout.LayoutPath;
import dev.tenfold.exchange.internal.layout.Orientation;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Vector2d;

/** Reads the elements of one cell, and keeps its modal variables. */
final class OasisCellReader {
  /**
   * The bits of a record's info byte that say which fields follow. All shapes share the low five.
   */
  private static final int LAYER = 0x01;

  private static final int DATATYPE = 0x02;
  private static final int REPETITION = 0x04;
  private static final int Y = 0x08;
  private static final int X = 0x10;

  /** The high three differ from record to record; this is what a rectangle means by them. */
  private static final int BIT_H = 0x20;

  private static final int BIT_W = 0x40;
  private static final int BIT_S = 0x80;

  private final OasisInput in;
  private final Layout layout;
  private final LayoutCell cell;

  private boolean relative;
  private final Vector2d shapeAt = new Vector2d();
  private final Vector2d placementAt = new Vector2d();
  private final Vector2d textAt = new Vector2d();
  private final ModalVariable<Repetition> repetition = new ModalVariable<>("repetition");
  private final ModalVariable<CellName> placedCell = new ModalVariable<>("cell");
  private final ModalVariable<Long> layer = new ModalVariable<>("layer");
  private final ModalVariable<Long> datatype = new ModalVariable<>("datatype");
  private final ModalVariable<Double> width = new ModalVariable<>("width");
  private final ModalVariable<Double> height = new ModalVariable<>("height");
  private final ModalVariable<double[]> polygonPoints = new ModalVariable<>("points");
  private final ModalVariable<double[]> pathPoints = new ModalVariable<>("points");
  private final ModalVariable<Double> halfWidth = new ModalVariable<>("half-width");
  private final ModalVariable<Double> startExtension = new ModalVariable<>("start extension");
  private final ModalVariable<Double> endExtension = new ModalVariable<>("end extension");
  private final ModalVariable<Long> trapezoidType = new ModalVariable<>("trapezoid type");
  private final ModalVariable<Double> radius = new ModalVariable<>("radius");

  /** The info byte of the present record. */
  private int info;

  OasisCellReader(OasisInput in, Layout layout, LayoutCell cell) {
    this.in = in;
    this.layout = layout;
    this.cell = cell;
  }

  void setRelative(boolean relative) {
    this.relative = relative;
  }

  /**
   * Its info byte is CNXYRAAF, or CNXYRMAF if it may have any magnification and angle.
   *
   * @param names reads a cell's name, or if told so its number
   */
  void placement(boolean general, Function<Boolean, CellName> names) {
    info = in.nextByte();
    if (has(0x80)) {
      placedCell.set(names.apply(has(0x40)));
    }
    double magnification = general && has(0x04) ? in.real() : 1;
    double degrees = general ? (has(0x02) ? in.real() : 0) : 90 * (info >> 1 & 3);
    Orientation orientation = new Orientation(has(0x01), magnification, degrees);
    // Its last three fields are a shape's, with their bits one higher.
    info >>= 1;
    Repetition copies = readPlace(placementAt);
    CellName target = placedCell.get();
    layout.count(copies.placeCount());
    copies.forEachPlace(
        (x, y) ->
            cell.references.add(
                new CellReference(
                    target,
                    placementAt.x + x,
                    placementAt.y + y,
                    orientation,
                    false,
                    false,
                    copies.grid(),
                    in.recordOffset())));
  }

  /** A text has no shape, but a later record may use its repetition. Its info byte is 0CNXYRTL. */
  void text(NameTable strings) {
    info = in.nextByte();
    if (has(0x40) && has(0x20)) {
      strings.use(in);
    } else if (has(0x40)) {
      in.skipString();
    }
    for (int field = Integer.bitCount(info & (LAYER | DATATYPE)); field > 0; field--) {
      in.skipInteger();
    }
    readPlace(textAt);
  }

  void rectangle() {
    readLayer();
    readLength(BIT_W, width);
    if (has(BIT_S)) {
      height.set(width.get());
    } else {
      readLength(BIT_H, height);
    }
    place(shape -> shape.addRectangle(0, 0, width.get(), height.get()));
  }

  void polygon() {
    readLayer();
    if (has(BIT_H)) {
      polygonPoints.set(PointList.read(in, true));
    }
    place(shape -> shape.addPolygon(polygonPoints.get()));
  }

  void path() {
    readLayer();
    readLength(BIT_W, halfWidth);
    if (has(BIT_S)) {
      long schemes = in.unsigned();
      readExtension((int) (schemes >> 2 & 3), startExtension);
      readExtension((int) (schemes & 3), endExtension);
    }
    if (has(BIT_H)) {
      pathPoints.set(PointList.read(in, false));
    }
    LayoutPath path =
        new LayoutPath(
            pathPoints.get(), halfWidth.get(), startExtension.get(), endExtension.get(), false);
    place(shape -> shape.addPath(path));
  }

  private void readExtension(int scheme, ModalVariable<Double> extension) {
    switch (scheme) {
      case 1 -> extension.set(0.0);
      case 2 -> extension.set(halfWidth.get());
      case 3 -> extension.set((double) in.signed());
      default -> {} // It stays as it was.
    }
  }

  /** Each of its two slanting edges has a delta, or is square. */
  void trapezoid(boolean hasA, boolean hasB) {
    readLayer();
    readLength(BIT_W, width);
    readLength(BIT_H, height);
    double a = hasA ? (double) in.signed() : 0;
    double b = hasB ? (double) in.signed() : 0;
    double[] corners =
        has(BIT_S)
            ? Trapezoids.upright(width.get(), height.get(), a, b)
            : Trapezoids.level(width.get(), height.get(), a, b);
    place(shape -> shape.addPolygon(corners));
  }

  void compactTrapezoid() {
    readLayer();
    if (has(BIT_S)) {
      trapezoidType.set(in.unsigned());
    }
    readLength(BIT_W, width);
    readLength(BIT_H, height);
    long type = trapezoidType.get();
    if (Trapezoids.impliesWidth(type)) {
      width.set(2 * height.get());
    } else if (Trapezoids.impliesHeight(type)) {
      height.set(Trapezoids.height(type, width.get()));
    }
    place(shape -> shape.addPolygon(Trapezoids.compact(type, width.get(), height.get())));
  }

  void circle() {
    readLayer();
    readLength(BIT_H, radius);
    place(shape -> shape.addPath(LayoutPath.circle(radius.get())));
  }

  /** What an XGEOMETRY record holds is for its own writer to know, but it sets modal variables. */
  void privateGeometry() {
    info = in.nextByte();
    in.skipInteger();
    readLayerFields();
    in.skipString();
    readPlace(shapeAt);
  }

  private boolean has(int bit) {
    return (info & bit) != 0;
  }

  private void readLayer() {
    info = in.nextByte();
    readLayerFields();
  }

  private void readLayerFields() {
    if (has(LAYER)) {
      layer.set(in.unsigned());
    }
    if (has(DATATYPE)) {
      datatype.set(in.unsigned());
    }
  }

  private void readLength(int bit, ModalVariable<Double> length) {
    if (has(bit)) {
      length.set((double) in.unsigned());
    }
  }

  /** Reads the fields that end every element: x, y and a repetition. */
  private Repetition readPlace(Vector2d at) {
    if (has(X)) {
      at.x = (relative ? at.x : 0) + (double) in.signed();
    }
    if (has(Y)) {
      at.y = (relative ? at.y : 0) + (double) in.signed();
    }
    if (!has(REPETITION)) {
      return Repetition.NONE;
    }
    long type = in.unsigned();
    if (type != Repetition.REUSE) {
      repetition.set(Repetition.read(type, in));
    }
    return repetition.get();
  }

  /** Reads where a shape goes, and adds its copies. It is drawn at the origin. */
  private void place(Consumer<LayerShapes> drawing) {
    Repetition copies = readPlace(shapeAt);
    LayerShapes shape = new LayerShapes();
    drawing.accept(shape);
    copies.add(
        shape, shapeAt.x, shapeAt.y, cell.on(new LayerKey(layer.get(), datatype.get())), layout);
  }
}
