package dev.tenfold.exchange.internal.gdsii;

import static dev.tenfold.exchange.internal.gdsii.GdsiiReader.require;

import dev.tenfold.exchange.internal.layout.ArrayGrid;
import dev.tenfold.exchange.internal.layout.CellName;
import dev.tenfold.exchange.internal.layout.CellReference;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutCell;
import dev.tenfold.exchange.internal.layout.LayoutPath;
import dev.tenfold.exchange.internal.layout.Orientation;
import dev.tenfold.exchange.internal.mesh.DoubleList;
import dev.tenfold.model.Prism;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the records of one element, in whatever order they come, and adds it to its cell. */
final class GdsiiElement {
  private static final int MIRRORED = 0x8000;
  private static final int ABSOLUTE_MAGNIFICATION = 0x0004;
  private static final int ABSOLUTE_ANGLE = 0x0002;

  private static final int ROUND_ENDS = 1;
  private static final int HALF_WIDTH_ENDS = 2;
  private static final int STATED_ENDS = 4;

  private final Layout layout;
  private final Map<String, CellName> names = new HashMap<>();
  private final DoubleList points = new DoubleList();
  private int layer;
  private int datatype;
  private double width;
  private int pathType;
  private int startExtension;
  private int endExtension;
  private @Nullable CellName target;
  private int flags;
  private double magnification;
  private double degrees;
  private int columns;
  private int rows;

  GdsiiElement(Layout layout) {
    this.layout = layout;
  }

  static boolean startsWith(int type) {
    return (type >= GdsiiRecord.BOUNDARY && type <= GdsiiRecord.TEXT)
        || type == GdsiiRecord.TEXTNODE
        || type == GdsiiRecord.NODE
        || type == GdsiiRecord.BOX;
  }

  /** From the record that starts it to its ENDEL. */
  void read(GdsiiRecord current, LayoutCell cell) {
    int kind = current.type;
    long offset = current.offset;
    reset();
    while (current.next() != GdsiiRecord.ENDEL) {
      take(current);
    }
    switch (kind) {
      case GdsiiRecord.BOUNDARY, GdsiiRecord.BOX -> cell.on(key()).addPolygon(countedPoints());
      case GdsiiRecord.PATH -> addPath(cell);
      case GdsiiRecord.SREF -> addReference(cell, ArrayGrid.SINGLE, offset);
      case GdsiiRecord.AREF -> addReference(cell, grid(), offset);
      default -> {} // Texts and nodes have no shape.
    }
  }

  private void reset() {
    points.clear();
    layer = -1;
    datatype = 0;
    width = 0;
    pathType = 0;
    startExtension = 0;
    endExtension = 0;
    target = null;
    flags = 0;
    magnification = 1;
    degrees = 0;
    columns = -1;
    rows = -1;
  }

  private void take(GdsiiRecord current) {
    switch (current.type) {
      case GdsiiRecord.LAYER -> layer = current.unsignedShort(0);
      case GdsiiRecord.DATATYPE, GdsiiRecord.BOXTYPE -> datatype = current.unsignedShort(0);
      case GdsiiRecord.WIDTH -> width = current.integer(0);
      case GdsiiRecord.PATHTYPE -> pathType = current.unsignedShort(0);
      case GdsiiRecord.BGNEXTN -> startExtension = current.integer(0);
      case GdsiiRecord.ENDEXTN -> endExtension = current.integer(0);
      case GdsiiRecord.SNAME -> target = names.computeIfAbsent(current.text(), CellName::new);
      case GdsiiRecord.STRANS -> flags = current.unsignedShort(0);
      case GdsiiRecord.MAG -> magnification = current.real(0);
      case GdsiiRecord.ANGLE -> degrees = current.real(0);
      case GdsiiRecord.COLROW -> {
        columns = current.unsignedShort(0);
        rows = current.unsignedShort(1);
      }
      case GdsiiRecord.XY -> addPoints(current);
      default ->
          require(
              !startsWith(current.type) && current.type > GdsiiRecord.ENDSTR,
              "an element lacks its ENDEL record");
    }
  }

  /** A long polygon goes on in further records. */
  private void addPoints(GdsiiRecord current) {
    require(current.length % (2 * Integer.BYTES) == 0, "an XY record holds part of a point");
    for (int i = 0; i < current.length / Integer.BYTES; i++) {
      points.add(current.integer(i));
    }
    require(
        points.size() <= 2 * Prism.MAX_POINTS,
        "an element has over a million points, which is the limit");
  }

  private LayerKey key() {
    require(layer >= 0, "a shape has no LAYER record");
    return new LayerKey(layer, datatype);
  }

  /** A rectangle has five points, and counts as one. */
  private double[] countedPoints() {
    layout.count(Math.max(1, points.size() / 2 - 4));
    return points.toArray();
  }

  private void addPath(LayoutCell cell) {
    double half = Math.abs(width) / 2;
    double usual = pathType == HALF_WIDTH_ENDS ? half : 0;
    LayoutPath path =
        new LayoutPath(
            countedPoints(),
            half,
            pathType == STATED_ENDS ? startExtension : usual,
            pathType == STATED_ENDS ? endExtension : usual,
            pathType == ROUND_ENDS);
    if (width < 0) {
      cell.addAbsolutePath(key(), path);
    } else {
      cell.on(key()).addPath(path);
    }
  }

  /** Its second and third point lie all the columns, and all the rows, from its first. */
  private ArrayGrid grid() {
    require(columns >= 0, "an array has no COLROW record");
    require(points.size() >= 6, "an array needs three points");
    int across = Math.max(1, columns);
    int up = Math.max(1, rows);
    return new ArrayGrid(
        across,
        (points.get(2) - points.get(0)) / across,
        (points.get(3) - points.get(1)) / across,
        up,
        (points.get(4) - points.get(0)) / up,
        (points.get(5) - points.get(1)) / up);
  }

  private void addReference(LayoutCell cell, ArrayGrid grid, long offset) {
    require(target != null, "a reference has no SNAME record");
    require(points.size() >= 2, "a reference has no point");
    layout.count(1);
    // A negative magnification is a half turn.
    Orientation orientation =
        new Orientation(
            (flags & MIRRORED) != 0,
            Math.abs(magnification),
            degrees + (magnification < 0 ? 180 : 0));
    cell.references.add(
        new CellReference(
            Objects.requireNonNull(target),
            points.get(0),
            points.get(1),
            orientation,
            (flags & ABSOLUTE_MAGNIFICATION) != 0,
            (flags & ABSOLUTE_ANGLE) != 0,
            grid,
            offset));
  }
}
