package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.shade.Tint;
import dev.tenfold.renderer.internal.shape.Primitives;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A volume made ready to draw. It never refers to the {@link Volume} itself, which is its weak key
 * in a {@link Preparation}.
 */
public final class PreparedVolume {
  /** The whole box, from the origin to the volume's size. */
  public final CentredBox box;

  public final boolean solid;

  /** Whether it is a solid that fills its box. */
  public final boolean isBox;

  /** The pieces of any other solid. */
  public final @Nullable Primitives shape;

  /** The sides of the box that cut that shape, a bit each. */
  public final int crossedSides;

  public final @Nullable Rgb color;

  /** What the volume fades into under the paper's rule; null where {@link BvhFit#TIGHT}. */
  public final @Nullable Tint tint;

  /** The node that holds all children or pieces; null for a box, and where nothing shows. */
  public final @Nullable BvhNode top;

  /** The part of the box in which something may be drawn. */
  public final CentredBox drawn;

  public final boolean hasChildren;

  PreparedVolume(Volume volume, BvhFit bounds, Function<Volume, PreparedVolume> ofChild) {
    var size = volume.size();
    box = new CentredBox(new double[] {0, 0, 0, size.x(), size.y(), size.z()}, 0);
    solid = volume.isSolid();
    shape = Primitives.of(volume);
    color = volume.color();
    hasChildren = !volume.children().isEmpty();
    boolean whole = bounds == BvhFit.WHOLE;
    tint = whole ? Tint.of(volume, child -> ofChild.apply(child).requireTint()) : null;
    isBox = solid && shape == null;
    BvhPrimitives parts =
        shape != null
            ? new BvhPrimitives(box, shape)
            : hasChildren ? new BvhPrimitives(box, volume.children(), bounds, ofChild) : null;
    top = parts == null ? null : parts.build();
    crossedSides = parts == null ? 0 : parts.sidesCrossedByShape;
    drawn = top == null || whole ? box : top;
  }

  /** A variant of a group, with other contents. */
  PreparedVolume(PreparedVolume group, BvhNode top) {
    box = group.box;
    solid = false;
    isBox = false;
    shape = null;
    crossedSides = 0;
    color = group.color;
    hasChildren = true;
    tint = group.tint;
    this.top = top;
    drawn = top;
  }

  /** The colour that a group's detail fades into, if it sets one. */
  public @Nullable Rgb groupColor() {
    return solid ? null : color;
  }

  /** The paint within, given that from above. A solid's own colour is the paint of its pieces. */
  public @Nullable Rgb paintWithin(@Nullable Rgb above) {
    return solid && color != null ? color : above;
  }

  public Tint requireTint() {
    if (tint == null) {
      throw new IllegalStateException("not prepared for the paper's fade");
    }
    return tint;
  }

  /** Whether it holds glass under a paint, where null is an opaque one. */
  boolean hasGlass(@Nullable Rgb above) {
    Rgb paint = paintWithin(above);
    return (paint != null && !paint.isOpaque()) || (top != null && top.children.hasGlass);
  }

  /** The most that the contents can cover of {@link #drawn}, on average over all directions. */
  double density() {
    return top == null ? 1 : top.density();
  }
}
