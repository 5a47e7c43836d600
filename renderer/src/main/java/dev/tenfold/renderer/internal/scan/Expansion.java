package dev.tenfold.renderer.internal.scan;

import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.BvhSplit;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.measured.MeasuredFade;
import dev.tenfold.renderer.internal.view.ClipPlane;
import dev.tenfold.renderer.internal.view.Fading;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.PaperFade;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.ShaderCache;
import dev.tenfold.renderer.internal.view.View;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rubin's expansion on demand: what happens to an entry of the Y-list when its scanline comes. A
 * face is sliced into the depth list. A node that shows is replaced by what it holds, and one that
 * is hidden waits.
 */
final class Expansion implements Consumer<YListEntry> {
  /** A node under this size in pixels covers too little to count, even with the fade off. */
  private static final double SPECK = 1e-7;

  /** In a node this many times the fade's high size, walls are far too large to fade. */
  private static final double WALLS_FIRST = 16;

  /** A node of this width, with so few solids, has too little to gain from hiding its own parts. */
  private static final double SMALL_WIDTH = 12;

  private static final int FEW_SOLIDS = 8;

  private final View view;
  private final Fading fade;
  private final YList yList;
  private final DepthList depthList;
  private final @Nullable MeasuredFade measured;
  private final @Nullable PaperFade paper;
  private final Budget budget;
  private final FaceBuilder faces;
  private final FacetBuilder facets;
  private final ScreenBounds bounds;
  private final ShaderCache shaders;
  private int y;
  private int nextBand;
  private int bottom;

  Expansion(
      RenderContext context,
      YList yList,
      DepthList depthList,
      @Nullable MeasuredFade measured,
      ShaderCache shaders,
      Budget budget) {
    this.yList = yList;
    this.depthList = depthList;
    this.measured = measured;
    this.shaders = shaders;
    this.budget = budget;
    view = context.view();
    fade = context.fade();
    paper = fade.byVolume() ? new PaperFade(view, fade) : null;
    faces = new FaceBuilder(view);
    facets = new FacetBuilder(view, fade, depthList.makesSheets(), budget);
    bounds = new ScreenBounds(view);
  }

  /** Puts the root, alone, into the Y-list of the tile from {@code top} up to {@code bottom}. */
  void start(Instance root, int top, int bottom, int rows) {
    this.y = top;
    this.bottom = bottom;
    yList.start(top, rows);
    if (root.volume.isBox) {
      faces.of(root, root.paint, top, bottom).forEach(yList::add);
    }
    ClosedNode closed =
        root.volume.top == null || facets.holdsEye(root) ? null : close(root, root.volume.top);
    if (closed != null) {
      closed.span = 1;
      yList.add(closed);
    }
  }

  /** Works through all entries of the band from {@code row} up to {@code end}. */
  void scan(int row, int end) {
    y = row;
    nextBand = end;
    for (YListEntry entry : yList.active()) {
      if (entry instanceof Face face && face.large && face.fillsPixels()) {
        depthList.underlay(face);
      }
    }
    yList.sweep(row, this);
  }

  @Override
  public void accept(YListEntry entry) {
    if (entry instanceof Face face) {
      draw(face);
    } else {
      visit((ClosedNode) entry);
    }
  }

  private void draw(Face face) {
    depthList.insert(face);
    yList.carry(face);
  }

  private void visit(ClosedNode closed) {
    if (closed.fine && measured != null) {
      measured.add(
          closed.group, closed.node, closed.rank, closed.left, closed.right, closed.lastRow);
    } else if (!closed.presumedShown && depthList.hides(closed)) {
      yList.carry(closed);
    } else if (closed.node.isPiece()) {
      enterFaces(facets.of(closed.group, closed.node, y, bottom), closed.rank);
    } else if (closed.node.placement == null) {
      openHalves(closed);
    } else {
      openChild(closed, closed.node.placement);
    }
  }

  private void openHalves(ClosedNode closed) {
    BvhSplit split = closed.node.split();
    boolean inOrder = firstLeads(closed, split);
    ClosedNode front = close(closed.group, inOrder ? split.first : split.second);
    ClosedNode back = close(closed.group, inOrder ? split.second : split.first);
    double span = front == null || back == null ? closed.span : closed.span / 2;
    enter(front, isSmall(closed), closed.rank, span);
    enter(back, isSmall(closed), closed.rank + (closed.span - span), span);
  }

  private static boolean isSmall(ClosedNode closed) {
    return closed.node.solids <= FEW_SOLIDS
        && !closed.node.hasSurfaces()
        && closed.right - closed.left < SMALL_WIDTH
        && closed.bottom - closed.top < SMALL_WIDTH;
  }

  private boolean firstLeads(ClosedNode closed, BvhSplit split) {
    double width = closed.right - closed.left;
    if (split.wallsFirst && width > WALLS_FIRST * fade.high()) {
      return true;
    }
    double ratio = split.first.area() / split.second.area();
    if (width < SMALL_WIDTH && closed.node.solids <= FEW_SOLIDS && (ratio > 2 || ratio < 0.5)) {
      // A large face is cut into pieces by the edges of small ones, and they seldom by its.
      return ratio > 1;
    }
    return split.firstLeads(closed.group.eyeAbove(view, split.axis, split.position));
  }

  private void openChild(ClosedNode closed, PreparedPlacement placement) {
    budget.spend(8 + 6 * closed.group.cuts.length);
    Instance child = new Instance(view, closed.group, placement, shaders);
    double size = paper == null ? Double.POSITIVE_INFINITY : paper.size(child);
    if (paper != null && size < fade.high()) {
      if (!paper.drops(size)) {
        enterFaces(faces.of(child, paper.color(child, closed.group, size), y, bottom), closed.rank);
      }
    } else if (child.volume.isBox) {
      enterFaces(faces.of(child, child.paint, y, bottom), closed.rank);
    } else if (child.volume.top != null && !facets.holdsEye(child)) {
      // A child that is not turned has the box that was just found to show.
      boolean shown =
          isSmall(closed) || (placement.aligned && placement.crossedSides == 0 && paper == null);
      enter(close(child, child.volume.top), shown, closed.rank, closed.span);
    }
  }

  /** The entry for a node, or null if nothing of it can show in the rest of the tile. */
  private @Nullable ClosedNode close(Instance group, BvhNode node) {
    budget.spend(2 + 3 * group.cuts.length);
    if (!bounds.set(group.toScreen, node, y, bottom)
        || bounds.longest() < SPECK
        || (paper != null
            && !node.isOfShape()
            && paper.drops(fade.sizeOf(2 * bounds.reachX, 2 * bounds.reachY)))
        || ClipPlane.shareInside(group.cuts, group.toScreen, node) == 0) {
      return null;
    }
    boolean fine = measured != null && measured.takes(node, bounds);
    ClosedNode closed = new ClosedNode(group, node, bounds, fine);
    closed.firstRow = ScreenBounds.first(closed.top, y);
    closed.lastRow = ScreenBounds.last(closed.bottom, bottom);
    return closed;
  }

  private void enter(@Nullable ClosedNode closed, boolean presumedShown, double rank, double span) {
    if (closed != null) {
      closed.presumedShown = presumedShown;
      closed.rank = rank;
      closed.span = span;
      if (closed.firstRow >= nextBand) {
        yList.add(closed);
      } else {
        visit(closed);
      }
    }
  }

  private void enterFaces(List<Face> shown, double rank) {
    for (int i = 0; i < shown.size(); i++) {
      Face face = shown.get(i);
      face.rank = rank;
      if (face.firstRow >= nextBand) {
        yList.add(face);
      } else {
        draw(face);
      }
    }
  }
}
