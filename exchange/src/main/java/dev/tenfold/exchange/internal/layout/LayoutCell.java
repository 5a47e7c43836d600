package dev.tenfold.exchange.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;

/** A cell as its file has it, in database units. */
public final class LayoutCell {
  /** A path whose width no magnification changes, and whose outline must therefore wait. */
  private record AbsolutePath(LayerKey layer, LayoutPath path) {}

  public final CellName name;

  /** Of its first record in the file. */
  public final long offset;

  public final SortedMap<LayerKey, LayerShapes> layers = new TreeMap<>();
  public final List<CellReference> references = new ArrayList<>();
  private final List<AbsolutePath> absolutePaths = new ArrayList<>();

  LayoutCell(CellName name, long offset) {
    this.name = name;
    this.offset = offset;
  }

  public void addAbsolutePath(LayerKey layer, LayoutPath path) {
    // The layer is in use, though its shapes do not hold the path.
    on(layer);
    absolutePaths.add(new AbsolutePath(layer, path));
  }

  public boolean hasAbsolutePaths() {
    return !absolutePaths.isEmpty();
  }

  /** The shapes of the absolute paths on a layer, in a cell that ends up so magnified. */
  public LayerShapes absolutesOn(LayerKey layer, double magnification) {
    LayerShapes shapes = new LayerShapes();
    absolutePaths.stream()
        .filter(absolute -> absolute.layer.equals(layer))
        .forEach(absolute -> shapes.addPath(absolute.path.widened(1 / magnification)));
    return shapes;
  }

  /** Of its own shapes, if it ends up so magnified. */
  Envelope shapeBounds(double magnification) {
    Envelope bounds = new Envelope();
    layers.forEach(
        (key, shapes) -> {
          bounds.expandToInclude(shapes.bounds());
          bounds.expandToInclude(absolutesOn(key, magnification).bounds());
        });
    return bounds;
  }

  public LayerShapes on(LayerKey layer) {
    return layers.computeIfAbsent(layer, key -> new LayerShapes());
  }
}
