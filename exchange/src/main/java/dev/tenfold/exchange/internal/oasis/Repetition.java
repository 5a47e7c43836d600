package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.layout.ArrayGrid;
import dev.tenfold.exchange.internal.layout.LayerShapes;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.mesh.DoubleList;
import dev.tenfold.model.SceneException;
import org.jspecify.annotations.Nullable;

/** Where the copies of an element go: on a grid, or to places that are listed. */
final class Repetition {
  static final Repetition NONE = new Repetition(ArrayGrid.SINGLE, null);

  /** In place of a type, it stands for the repetition before. */
  static final int REUSE = 0;

  /** A grid of this many shapes is stored copy by copy, to be merged with its neighbours. */
  private static final int FEW_SHAPES = 256;

  private final ArrayGrid grid;

  /** Each place's x and y, the first included. */
  private final @Nullable DoubleList places;

  private Repetition(ArrayGrid grid, @Nullable DoubleList places) {
    this.grid = grid;
    this.places = places;
  }

  static Repetition read(long type, OasisInput in) {
    return switch ((int) Math.min(type, Integer.MAX_VALUE)) {
      case 1 -> {
        long columns = count(in);
        long rows = count(in);
        yield of(
            new ArrayGrid(columns, (double) in.unsigned(), 0, rows, 0, (double) in.unsigned()));
      }
      case 2 -> of(new ArrayGrid(count(in), (double) in.unsigned(), 0, 1, 0, 0));
      case 3 -> of(new ArrayGrid(1, 0, 0, count(in), 0, (double) in.unsigned()));
      case 4, 5, 6, 7, 10, 11 -> listed((int) type, in);
      case 8, 9 -> skewed(count(in), type == 8 ? count(in) : 1, in);
      default -> throw new SceneException("there is no repetition of type " + type);
    };
  }

  private static Repetition of(ArrayGrid grid) {
    return new Repetition(grid, null);
  }

  private static long count(OasisInput in) {
    long stored = in.unsigned();
    if (stored > 1L << 40) {
      throw new SceneException("a repetition of " + stored + " copies is over the limit of 2^40");
    }
    return stored + 2;
  }

  private static Repetition skewed(long columns, long rows, OasisInput in) {
    in.readGeneralDelta();
    double x = in.deltaX;
    double y = in.deltaY;
    if (rows > 1) {
      in.readGeneralDelta();
    }
    return of(new ArrayGrid(columns, x, y, rows, in.deltaX, in.deltaY));
  }

  /** Steps along x, along y or any way; the odd types count them in a larger unit. */
  private static Repetition listed(int type, OasisInput in) {
    long count = count(in);
    if (count > Layout.MOST_ELEMENTS) {
      throw new SceneException(
          "a list of " + count + " places is over the limit of " + Layout.MOST_ELEMENTS);
    }
    double unit = type % 2 == 1 ? (double) in.unsigned() : 1;
    DoubleList places = new DoubleList();
    double x = 0;
    double y = 0;
    for (long i = 0; i < count; i++) {
      if (i > 0 && type >= 10) {
        in.readGeneralDelta();
        x += unit * in.deltaX;
        y += unit * in.deltaY;
      } else if (i > 0 && type >= 6) {
        y += unit * (double) in.unsigned();
      } else if (i > 0) {
        x += unit * (double) in.unsigned();
      }
      places.add(x);
      places.add(y);
    }
    return new Repetition(ArrayGrid.SINGLE, places);
  }

  /** The grid that stands at each of {@link #forEachPlace the places}. */
  ArrayGrid grid() {
    return grid;
  }

  int placeCount() {
    return places == null ? 1 : places.size() / 2;
  }

  void forEachPlace(ArrayGrid.PlaceConsumer action) {
    if (places == null) {
      action.accept(0, 0);
      return;
    }
    for (int i = 0; i < places.size(); i += 2) {
      action.accept(places.get(i), places.get(i + 1));
    }
  }

  /** Adds the copies of a shape, whose first has its origin at (x, y). */
  void add(LayerShapes shape, double x, double y, LayerShapes into, Layout layout) {
    double elements = (double) Math.max(1, shape.elements());
    if (grid.count() > 1 && grid.count() * elements > FEW_SHAPES) {
      layout.count(elements);
      LayerShapes first = new LayerShapes();
      first.addCopy(shape, x, y);
      into.addArray(first, grid);
      return;
    }
    layout.count(elements * grid.count() * placeCount());
    ArrayGrid.PlaceConsumer copy = (dx, dy) -> into.addCopy(shape, x + dx, y + dy);
    if (places == null) {
      grid.forEach(copy);
    } else {
      forEachPlace(copy);
    }
  }
}
