package dev.tenfold.renderer.internal.shadow;

import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.BvhSplit;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.measured.MeasuredCasters;
import dev.tenfold.renderer.internal.view.ClipPlane;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.PaperFade;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.ShaderCache;
import dev.tenfold.renderer.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Walks the scene's hierarchy and the receivers' together. It opens only what lies between the
 * light and a receiver that is still lit, and under the measured fade no finer than that receiver's
 * pixel.
 */
final class CasterTraversal {
  /** A node under this size in pixels shades too little to count, even with the fade off. */
  private static final double SPECK = 1e-7;

  /**
   * A node under this share of its distance is lost in rounding, so its parts would all be opened.
   */
  private static final double BLURRED = 8 * Sunlight.SLACK;

  private final View view;
  private final Fading fade;
  private final Sunlight sun;
  private final ShaderCache shaders;
  private final Budget budget;
  private final MeasuredCasters measured;
  private final @Nullable PaperFade paper;
  private final ActiveNodes active = new ActiveNodes();
  private final SweptBox bounds = new SweptBox();
  private final ShadowVolume volume;
  private final BoxCasters boxes;
  private final FacetCasters facets;
  private final ImpostorCaster impostor;
  private final double[] boxToEyeSpace = new double[12];
  private final double[] boxToLocal = new double[12];
  private double top;
  private double bottom;

  CasterTraversal(
      RenderContext context,
      Sunlight sun,
      ReceiverBvh bvh,
      LitPoints points,
      LitPolygons pieces,
      MeasuredCasters measured,
      boolean exact,
      ShaderCache shaders,
      Budget budget) {
    this.sun = sun;
    this.measured = measured;
    this.shaders = shaders;
    this.budget = budget;
    view = context.view();
    fade = context.fade();
    paper = fade.byVolume() ? new PaperFade(view, fade) : null;
    volume = new ShadowVolume(sun, bvh, points, pieces, exact);
    boxes = new BoxCasters(sun, volume);
    facets = new FacetCasters(sun, volume, active, fade, budget);
    impostor = new ImpostorCaster(sun, bvh, points, pieces, measured);
  }

  /** Shades the receivers of the tile from {@code top} up to {@code bottom}. */
  void cast(Instance root, ReceiverNode receivers, int top, int bottom) {
    this.top = top;
    this.bottom = bottom;
    active.start(receivers);
    measured.clear();
    enter(root);
  }

  private void enter(Instance instance) {
    if (instance.volume.isBox) {
      castBox(instance);
    } else if (instance.volume.top != null && (instance.opacity > 0 || !instance.volume.solid)) {
      visit(instance, sun.toEyeSpace(instance), instance.volume.top);
    }
  }

  private void castBox(Instance solid) {
    castBox(
        sun.toEyeSpace(solid),
        solid.toLocal,
        solid.volume.box,
        solid.cuts,
        solid.opacity,
        solid.path.id);
  }

  private void castBox(
      double[] toEyeSpace,
      double[] toLocal,
      CentredBox box,
      ClipPlane[] cuts,
      double opacity,
      long id) {
    volume.girth = sun.bound(toEyeSpace, box, volume);
    volume.start(opacity);
    volume.spares = id;
    boxes.make(toLocal, box, cuts);
    budget.spend(8 + active.cast(volume));
  }

  private void visit(Instance group, double[] toEyeSpace, BvhNode node) {
    int from = active.from;
    int to = active.to;
    budget.spend(2 + to - from + 3 * group.cuts.length);
    double girth = sun.bound(toEyeSpace, node, bounds);
    if (active.narrow(bounds, girth)) {
      double share = ClipPlane.shareInside(group.cuts, group.toScreen, node);
      if (share > 0 && isOpened(group, toEyeSpace, node, girth, share)) {
        open(group, toEyeSpace, node);
      }
    }
    active.from = from;
    active.to = to;
  }

  /**
   * Casts a node as an impostor on those receivers for which it is small, and tells whether any are
   * left.
   */
  private boolean isOpened(
      Instance group, double[] toEyeSpace, BvhNode node, double girth, double share) {
    if (node.placement != null
        && (node.placement.volume.isBox || node.placement.crossedSides == 0)) {
      return true;
    }
    boolean blurred = girth < BLURRED * distance(toEyeSpace, node);
    double closing = Double.NaN;
    boolean made = false;
    BvhNode left = null;
    for (int i = active.to - 1; i >= active.from; i--) {
      ReceiverNode receivers = active.get(i);
      if (girth < SPECK * receivers.pixel) {
        active.remove(i);
        continue;
      }
      if (!blurred && !measured.mayClose(girth / receivers.pixel)) {
        continue;
      }
      if (Double.isNaN(closing)) {
        closing = blurred ? 0 : measured.closingPixel(group, node, top, bottom);
      }
      if (receivers.pixel > closing) {
        if (!made) {
          left = measured.trimmed(group, node);
          if (left != null) {
            impostor.set(group, toEyeSpace, left, share);
          }
          made = true;
        }
        budget.spend(left == null ? 1 : impostor.cast(receivers));
        active.remove(i);
      }
    }
    return active.to > active.from;
  }

  private static double distance(double[] m, CentredBox box) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += Math.abs(Affine.point(m, k, box.x, box.y, box.z)) + Math.abs(m[4 * k + 3]);
    }
    return sum;
  }

  private void open(Instance group, double[] toEyeSpace, BvhNode node) {
    if (node.isPiece()) {
      facets.cast(group, toEyeSpace, node);
    } else if (node.placement != null) {
      openChild(group, toEyeSpace, node.placement);
    } else {
      // What is large darkens most, and a dark receiver asks for no more.
      BvhSplit split = node.split();
      boolean inOrder = split.wallsFirst || split.first.area() >= split.second.area();
      visit(group, toEyeSpace, inOrder ? split.first : split.second);
      visit(group, toEyeSpace, inOrder ? split.second : split.first);
    }
  }

  private void openChild(Instance group, double[] toEyeSpace, PreparedPlacement placement) {
    if (placement.volume.isBox
        && paper == null
        && placement.crossedSides == 0
        && group.cuts.length == 0) {
      // Most casters are such boxes, and need no instance.
      castBox(
          Affine.mul(toEyeSpace, placement.toParent, boxToEyeSpace),
          Affine.mul(placement.toChild, group.toLocal, boxToLocal),
          placement.volume.box,
          group.cuts,
          placement.opacityBelow(group.opacity),
          group.path.idOf(placement));
      return;
    }
    budget.spend(8 + 6 * group.cuts.length);
    Instance child = new Instance(view, group, placement, shaders);
    double size = paper == null ? Double.POSITIVE_INFINITY : paper.size(child);
    if (paper == null || size >= fade.high()) {
      enter(child);
    } else if (!paper.drops(size)) {
      castBox(child);
    }
  }
}
