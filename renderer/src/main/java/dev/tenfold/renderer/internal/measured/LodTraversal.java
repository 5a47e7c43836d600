package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.BvhSplit;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.view.ClipPlane;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.ShaderCache;
import dev.tenfold.renderer.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the level of detail, as in Clark's hierarchies: walks fine detail front to back, down to
 * the nodes under the fade's high size, and draws those.
 *
 * <p>As in the paper, a node's colour turns into its parent's as it shrinks from high to low. That
 * blend is there so that nothing jumps when the parent closes, so the parent's pull lets go as it
 * grows: a lone small thing beside a large one keeps its colour.
 */
final class LodTraversal {
  /** However thin it is, a node longer than this many times the high size is opened. */
  static final double LONGEST = 8;

  /** A parent of this many times the high size has no pull left. */
  private static final double PULL_ENDS = 1.5;

  private final View view;
  private final Fading fade;
  private final ABuffer buffer;
  private final int leastSolids;
  private final ShaderCache shaders;
  private final Budget budget;
  private final ScreenBounds bounds;
  private final Footprint footprint;
  private final ImpostorRasterizer rasterizer;
  private final ImageRasterizer imageRasterizer;
  private final AppearanceCache appearances;
  private final AppearanceCache evenAppearances;
  private final EvennessCache evenness;
  private final Exposures exposures;
  private final Appearance solid = new Appearance();
  private final double[] blended = new double[9];
  private boolean trims = true;

  LodTraversal(
      RenderContext context,
      ABuffer buffer,
      MeasurementCache measurements,
      ShaderCache shaders,
      Budget budget) {
    this.buffer = buffer;
    this.shaders = shaders;
    this.budget = budget;
    view = context.view();
    fade = context.fade();
    RayBudget rayBudget = RayBudget.forScene(context.placements(), fade.high());
    leastSolids = rayBudget.leastSolids();
    int lights = context.deferredLights();
    bounds = new ScreenBounds(view);
    footprint = new Footprint(view.orthographic);
    rasterizer = new ImpostorRasterizer(buffer, footprint, view.orthographic);
    imageRasterizer = new ImageRasterizer(buffer, footprint, view.orthographic);
    evenAppearances = new AppearanceCache(measurements, rayBudget.finer(), lights, budget);
    evenness = new EvennessCache(measurements, rayBudget, fade.high());
    appearances = new AppearanceCache(measurements, rayBudget, lights, budget);
    exposures = new Exposures(measurements, rayBudget, lights);
  }

  /** Whether a box with this half width and half height is under the fade's high size. */
  boolean isSmall(double reachX, double reachY) {
    return 2 * fade.sizeOf(reachX, reachY) < fade.high()
        && reachX + reachY < LONGEST / 2 * fade.high();
  }

  /** Whether the nodes that are visited from now on are trimmed. */
  void setTrimming(boolean trims) {
    this.trims = trims;
  }

  private @Nullable BvhNode topOf(Instance group) {
    return trims ? TrimmedNodes.topOf(group) : group.volume.top;
  }

  /** Visits a node in true perspective, until its parts are narrow enough to share a projection. */
  void visit(Instance group, BvhNode node, int layerAxis) {
    budget.spend(4);
    if (!bounds.set(group.toScreen, node, buffer.top, buffer.bottom)) {
      return;
    }
    footprint.set(bounds);
    boolean narrow =
        view.orthographic
            || (2 * bounds.deep < LocalProjection.NARROW * bounds.depth
                && bounds.longest() < LocalProjection.NARROW * view.focal);
    PreparedPlacement placement = node.placement;
    if (narrow
        || isSmall(footprint.reachX, footprint.reachY)
        || node.isPiece()
        || (placement != null && placement.volume.isBox)) {
      if (bounds.longest() < Double.POSITIVE_INFINITY) {
        visitIfSeen(new LocalProjection(group, bounds, node, layerAxis), node, null, 0);
      }
    } else if (placement != null && placement.volume.top != null) {
      Instance child = enter(group, placement);
      BvhNode top = topOf(child);
      if (top != null) {
        visit(child, top, layerAxis(child, layerAxis, placement));
      }
    } else if (!buffer.hides(footprint, group.toScreen, node, layerAxis)) {
      BvhSplit split = node.split();
      boolean inOrder = split.firstLeads(group.eyeAbove(view, split.axis, split.position));
      visit(group, inOrder ? split.first : split.second, layerAxis);
      visit(group, inOrder ? split.second : split.first, layerAxis);
    }
  }

  private void visitIfSeen(
      LocalProjection projection, BvhNode node, @Nullable Appearance parent, double pull) {
    footprint.set(projection, node);
    if (!hidden(projection, node)) {
      visit(projection, node, parent, pull);
    }
  }

  private boolean hidden(LocalProjection projection, BvhNode node) {
    return buffer.hides(footprint, projection.instance.toScreen, node, projection.layerAxis);
  }

  /** Visits the node at the footprint. */
  private void visit(
      LocalProjection projection, BvhNode node, @Nullable Appearance parent, double pull) {
    budget.spend(4);
    Instance group = projection.instance;
    boolean small = isSmall(footprint.reachX, footprint.reachY);
    Rgb groupColor = node.isTop ? group.volume.groupColor() : null;
    PreparedPlacement placement = node.placement;
    Appearance appearance;
    if (placement == null || (small && groupColor != null)) {
      boolean closed =
          small
              ? node.solids >= leastSolids || groupColor != null
              : groupColor == null
                  && evenness.isEven(node, group.opacity, projection.longestEdge(node), projection);
      if (!closed && !node.isPiece()) {
        openHalves(projection, node, groupColor);
        return;
      }
      appearance =
          (small || node.isPiece() ? appearances : evenAppearances)
              .of(node, groupColor, group.paint, projection);
    } else {
      appearance = appearanceOfLeaf(projection, node, placement, small);
      if (appearance == null) {
        openChild(projection, placement, placement.aligned ? parent : null, pull);
        return;
      }
    }
    draw(projection, node, appearance, parent, pull);
  }

  /** The appearance of a node that is one child, or null if that must be entered. */
  private @Nullable Appearance appearanceOfLeaf(
      LocalProjection projection, BvhNode node, PreparedPlacement placement, boolean small) {
    Rgb paint = projection.instance.paint;
    double opacity = placement.opacityBelow(projection.instance.opacity);
    BvhNode top = placement.volume.top;
    if (placement.volume.isBox && placement.aligned) {
      solid.exposures = exposures.ofBox(projection, node);
      return solid.ofSolid(placement.paintBelow(paint), opacity, projection);
    }
    if (placement.crossedSides != 0) {
      // Only a measurement sees a cut.

      return small || top == null ? appearances.of(node, null, paint, projection) : null;
    }
    // A child that is not turned has the node's own box and direction.
    if (top == null || !placement.keepsNormals) {
      return null;
    }
    boolean closed =
        small
            ? node.solids >= leastSolids || top.isPiece()
            : placement.volume.groupColor() == null
                && evenness.isEven(top, opacity, projection.longestEdge(node), projection);
    return closed
        ? (small ? appearances : evenAppearances)
            .of(top, placement.volume.groupColor(), placement.paintBelow(paint), projection)
        : null;
  }

  private void openHalves(LocalProjection projection, BvhNode node, @Nullable Rgb groupColor) {
    double slack = PULL_ENDS - 2 * fade.sizeOf(footprint.reachX, footprint.reachY) / fade.high();
    boolean pulls = slack > 0 && node.solids >= leastSolids;
    Appearance appearance =
        pulls ? appearances.of(node, groupColor, projection.instance.paint, projection) : null;
    double pull = slack < PULL_ENDS - 1 ? slack / (PULL_ENDS - 1) : 1;
    BvhSplit split = node.split();
    boolean inOrder = split.firstLeads(projection.axis(split.axis).sign > 0);
    BvhNode front = inOrder ? split.first : split.second;
    footprint.set(projection, front);
    // The front half of what is seen is seldom hidden, so only one that would be measured is
    // tested.
    boolean opens =
        front.placement == null && !front.isPiece() && !isSmall(footprint.reachX, footprint.reachY);
    if (opens || !hidden(projection, front)) {
      visit(projection, front, appearance, pull);
    }
    visitIfSeen(projection, inOrder ? split.second : split.first, appearance, pull);
  }

  private void openChild(
      LocalProjection above,
      PreparedPlacement placement,
      @Nullable Appearance parent,
      double pull) {
    Instance child = enter(above.instance, placement);
    BvhNode top = topOf(child);
    CentredBox box = top == null ? child.volume.drawn : top;
    if (!bounds.set(child.toScreen, box, buffer.top, buffer.bottom)
        || bounds.longest() == Double.POSITIVE_INFINITY) {
      return;
    }
    LocalProjection projection =
        new LocalProjection(child, bounds, box, layerAxis(child, above.layerAxis, placement));
    if (top != null) {
      // The leaf has just been seen, and its box is no smaller.
      if (placement.aligned) {
        footprint.set(projection, top);
        visit(projection, top, parent, pull);
      } else {
        visitIfSeen(projection, top, parent, pull);
      }
    } else if (child.volume.isBox) {
      footprint.set(projection, box);
      solid.exposures = exposures.ofBox(projection, box);
      draw(projection, box, solid.ofSolid(child.paint, child.opacity, projection), parent, pull);
    }
  }

  private int layerAxis(Instance child, int above, PreparedPlacement placement) {
    BvhNode top = placement.volume.top;
    return above != CoplanarImpostors.NONE || top == null || !trims || child.opacity < 1
        ? CoplanarImpostors.axisBelow(above, placement)
        : CoplanarImpostors.axisOf(view, child, top);
  }

  private Instance enter(Instance group, PreparedPlacement placement) {
    budget.spend(8 + 4 * group.cuts.length);
    return new Instance(view, group, placement, shaders);
  }

  private void draw(
      LocalProjection projection,
      CentredBox box,
      Appearance appearance,
      @Nullable Appearance parent,
      double pull) {
    budget.spend(8);
    double share =
        ClipPlane.shareInside(projection.instance.cuts, projection.instance.toScreen, box);
    if (share > 0 && footprint.depth > 0) {
      double faded = 1 - fade.ownShare(2 * fade.sizeOf(footprint.reachX, footprint.reachY));
      double[] colors =
          parent == null
              ? appearance.colors
              : appearance.colorsToward(parent, faded * pull, blended);
      SideImages images = appearance.images;
      if (images == null
          || projection.layerAxis != CoplanarImpostors.NONE
          || !imageRasterizer.draw(projection, box, appearance, images, colors, share)) {
        rasterizer.draw(projection, box, appearance, colors, share);
      }
    }
  }
}
