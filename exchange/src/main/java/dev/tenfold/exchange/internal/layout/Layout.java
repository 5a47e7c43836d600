package dev.tenfold.exchange.internal.layout;

import dev.tenfold.model.SceneException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a reader finds in a file. */
public final class Layout {
  /** Rectangles, other polygons' points and references, as stored: an array counts once. */
  public static final int MOST_ELEMENTS = 50_000_000;

  /** The name that a file gives to all layers from one key to another, in both numbers. */
  private record NamedRange(String name, LayerKey first, LayerKey last) {
    boolean holds(LayerKey key) {
      return key.layer() >= first.layer()
          && key.layer() <= last.layer()
          && key.datatype() >= first.datatype()
          && key.datatype() <= last.datatype();
    }
  }

  private final List<LayoutCell> cells = new ArrayList<>();
  private final List<NamedRange> layerNames = new ArrayList<>();
  private double micronsAUnit = 0.001;
  private long elements;

  public LayoutCell addCell(CellName name, long offset) {
    count(1);
    LayoutCell cell = new LayoutCell(name, offset);
    cells.add(cell);
    return cell;
  }

  /** In the file's order. */
  public List<LayoutCell> cells() {
    return cells;
  }

  /** The length of a database unit. */
  public double micronsAUnit() {
    return micronsAUnit;
  }

  public void setMicronsAUnit(double microns) {
    if (!(microns >= 1e-12 && microns <= 1e12)) {
      throw new SceneException("the database unit must be from 1e-12 to 1e12 µm, not " + microns);
    }
    // Neither format's numbers can hold a thousandth exactly.
    micronsAUnit = new BigDecimal(microns).round(new MathContext(12)).doubleValue();
  }

  public void nameLayers(String name, LayerKey first, LayerKey last) {
    count(1);
    layerNames.add(new NamedRange(name, first, last));
  }

  public Optional<String> nameOf(LayerKey key) {
    return layerNames.stream().filter(range -> range.holds(key)).map(NamedRange::name).findFirst();
  }

  /** To be called before so many elements are stored. */
  public void count(double more) {
    if (elements + more > MOST_ELEMENTS) {
      throw new SceneException(
          "the file holds over " + MOST_ELEMENTS + " shapes and references, which is the limit");
    }
    elements += (long) more;
  }
}
