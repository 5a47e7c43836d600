package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.layout.Orientation;
import dev.tenfold.exchange.internal.layout.Rectangles;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Envelope;

/**
 * Gathers what a group holds in the layout's coordinates, since its box is known only at the end.
 */
final class GroupContents {
  /** Adds placements to the children of a group that stands on an extent. */
  private interface Entry {
    void place(Envelope extent, List<Placement> children);
  }

  private static final Vector3dc UNTURNED = new Vector3d();

  private final double unit;
  private final List<Entry> entries = new ArrayList<>();
  private final Envelope bounds = new Envelope();
  private double height;
  private int size;

  GroupContents(double unit) {
    this.unit = unit;
  }

  int size() {
    return size;
  }

  void addBoxes(LayerSolids solids, Rectangles rectangles) {
    if (rectangles.size() == 0) {
      return;
    }
    include(rectangles.bounds(), solids.layer.top(), rectangles.size());
    entries.add(
        (extent, children) -> {
          Vector3d scale = new Vector3d();
          Vector3d at = new Vector3d();
          for (int i = 0; i < rectangles.size(); i++) {
            scale.set(
                unit * (rectangles.x1(i) - rectangles.x0(i)),
                1,
                unit * (rectangles.y1(i) - rectangles.y0(i)));
            at.set(
                unit * (rectangles.x0(i) - extent.getMinX()),
                solids.layer.bottom(),
                unit * (extent.getMaxY() - rectangles.y1(i)));
            children.add(Placement.of(solids.box, Transform.of(scale, UNTURNED, at)));
          }
        });
  }

  /** Adds a volume where its extent says, at a height. */
  void add(LayoutVolume part, double bottom) {
    add(part, Orientation.UPRIGHT, 0, 0, bottom);
  }

  /** Orients a volume about the layout's origin, and shifts it. Heights are never magnified. */
  void add(LayoutVolume part, Orientation turn, double x, double y, double bottom) {
    include(turn.map(part.extent(), x, y), bottom + part.volume().size().y(), 1);
    double cornerX = x + turn.x(part.extent().getMinX(), part.extent().getMaxY());
    double cornerY = y + turn.y(part.extent().getMinX(), part.extent().getMaxY());
    double factor = turn.magnification();
    entries.add(
        (extent, children) ->
            children.add(
                Placement.of(
                    part.volume(),
                    Transform.of(
                        new Vector3d(factor, 1, turn.mirrored() ? -factor : factor),
                        new Vector3d(0, turn.degrees(), 0),
                        new Vector3d(
                            unit * (cornerX - extent.getMinX()),
                            bottom,
                            unit * (extent.getMaxY() - cornerY))))));
  }

  void addAll(GroupContents other) {
    include(other.bounds, other.height, other.size);
    entries.addAll(other.entries);
  }

  private void include(Envelope more, double top, int count) {
    bounds.expandToInclude(more);
    height = Math.max(height, top);
    size += count;
  }

  /** The group in the least box that holds it all, which must not be nothing. */
  LayoutVolume build(String name) {
    return build(name, bounds);
  }

  /** The group, cut to an extent. */
  LayoutVolume build(String name, Envelope extent) {
    List<Placement> children = new ArrayList<>(size);
    entries.forEach(entry -> entry.place(extent, children));
    double high = size == 0 ? unit * extent.minExtent() / 10 : height;
    Vector3d box = new Vector3d(unit * extent.getWidth(), high, unit * extent.getHeight());
    return new LayoutVolume(Volume.group(name, box, children), extent);
  }
}
