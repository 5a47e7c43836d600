package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.bvh.PreparedVolume;
import dev.tenfold.renderer.internal.shade.Shader;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A volume at the end of one path. It exists only while something in it is being drawn. */
public final class Instance {
  public final PreparedVolume volume;
  public final double[] toScreen;
  public final double[] toLocal;

  /** The paint within a group, or a solid's colour. */
  public final Rgb paint;

  /** That of the paint. */
  public final double opacity;

  public final Shader shader;

  /** The sides of ancestors that really cross this volume, and its own that cross its shape. */
  public final ClipPlane[] cuts;

  /** The group that this lies in, and how; null for the outermost volume. */
  public final @Nullable Instance parent;

  public final @Nullable PreparedPlacement placement;

  public final InstancePath path;

  private final boolean holdsCamera;

  /** The outermost volume of a view. */
  public Instance(View view, PreparedVolume volume, Shader root) {
    this.volume = volume;
    int depth = view.outermost;
    path = new InstancePath(depth);
    toScreen = view.toScreen(depth);
    toLocal = view.toLocal(depth);
    paint = Objects.requireNonNull(volume.paintWithin(view.outermostPaint()));
    opacity = paint.opacity();
    shader = root.turned(Affine.invert(view.toRoot(depth)), 0);
    cuts = withOwnSides(ClipPlane.NONE);
    parent = null;
    placement = null;

    holdsCamera = true;
  }

  /** A child of {@code parent}. */
  public Instance(View view, Instance parent, PreparedPlacement placement, ShaderCache shaders) {
    this.parent = parent;
    this.placement = placement;
    volume = placement.volume;
    path = new InstancePath(parent.path, placement);
    int depth = path.depth;
    holdsCamera = parent.holdsCamera && view.leadsToCamera(depth - 1, placement.index);
    if (holdsCamera) {
      toScreen = view.toScreen(depth);
      toLocal = view.toLocal(depth);
    } else {
      toScreen = Affine.mul(parent.toScreen, placement.toParent, new double[12]);
      toLocal = Affine.mul(placement.toChild, parent.toLocal, new double[12]);
    }
    paint = placement.paintBelow(parent.paint);
    opacity = placement.opacityBelow(parent.opacity);
    shader = shaders.below(parent.shader, placement);
    boolean whole = placement.crossedSides == 0 && parent.cuts.length == 0;
    ClipPlane[] above = whole ? ClipPlane.NONE : cutsBelow(parent, placement, toScreen);
    cuts = volume.crossedSides == 0 ? above : withOwnSides(above);
  }

  private ClipPlane[] withOwnSides(ClipPlane[] above) {
    ClipPlane[] all = Arrays.copyOf(above, above.length + Integer.bitCount(volume.crossedSides));
    for (int side = 0, count = above.length; side < 6; side++) {
      if (((volume.crossedSides >> side) & 1) != 0) {
        all[count++] = side(side);
      }
    }
    return all;
  }

  private static ClipPlane[] cutsBelow(
      Instance parent, PreparedPlacement placement, double[] toScreen) {
    ClipPlane[] cuts = new ClipPlane[parent.cuts.length + Integer.bitCount(placement.crossedSides)];
    int count = 0;
    for (ClipPlane cut : parent.cuts) {
      if (cut.shareInside(toScreen, placement.volume.drawn) < 1) {
        cuts[count++] = cut;
      }
    }
    for (int side = 0; side < 6; side++) {
      if (((placement.crossedSides >> side) & 1) != 0) {
        cuts[count++] = parent.side(side);
      }
    }
    return count == cuts.length ? cuts : Arrays.copyOf(cuts, count);
  }

  /** One of this volume's own six sides. */
  public ClipPlane side(int side) {
    return new ClipPlane(toLocal, volume.box, side, shader);
  }

  /** Whether the eye is on the high side of the plane across {@code axis} at {@code position}. */
  public boolean eyeAbove(View view, int axis, double position) {
    return view.orthographic ? toLocal[4 * axis + 2] < 0 : toLocal[4 * axis + 3] > position;
  }
}
