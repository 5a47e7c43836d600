package dev.tenfold.renderer.internal.measured;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.levels.Box;
import dev.tenfold.renderer.internal.levels.Level;
import dev.tenfold.renderer.internal.levels.Link;
import dev.tenfold.renderer.internal.levels.Split;
import dev.tenfold.renderer.internal.view.Cut;
import dev.tenfold.renderer.internal.view.Extent;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.Shadings;
import dev.tenfold.renderer.internal.view.Stage;
import dev.tenfold.renderer.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Walks fine detail front to back, down to the levels under the fade's high size, and draws those.
 */
final class DetailWalk {
  /** However thin it is, a level longer than this many times the high size is opened. */
  private static final double LONGEST = 8;

  private final View view;
  private final Fade fade;
  private final Veil veil;
  private final Effort effort;
  private final Shadings shadings;
  private final Budget budget;
  private final Extent extent;
  private final StandIn standIn;
  private final Subject subject;
  private final Painter painter;
  private final Looks looks;
  private final ParentBlend blend;
  private final Look solidLook = new Look();

  DetailWalk(Stage stage, Veil veil, Measurer measurer, Shadings shadings, Budget budget) {
    this.veil = veil;
    this.shadings = shadings;
    this.budget = budget;
    view = stage.view();
    fade = stage.fade();
    effort = Effort.forScene(stage.placements());
    extent = new Extent(view);
    standIn = new StandIn(view.flat);
    subject = new Subject(stage.root());
    painter = new Painter(veil, standIn);
    looks = new Looks(measurer, effort, budget);
    blend = new ParentBlend(fade);
  }

  /** Whether a level with this extent is under the fade's high size. */
  boolean isSmall(Extent of) {
    return fade.sizeOf(2 * of.reachX, 2 * of.reachY) < fade.high()
        && of.longest() < LONGEST * fade.high();
  }

  void visit(Instance group, Level level, ParentBlend.@Nullable Parent parent) {
    budget.spend(2);
    if (!extent.set(group.toScreen, level, veil.top, veil.bottom)
        || veil.hides(extent, group.toScreen, level)) {
      return;
    }
    double share = Cut.shareInside(group.cuts, group.toScreen, level);
    if (share == 0) {
      return;
    }
    boolean small = isSmall(extent);
    Rgb groupColor = level.equals(group.volume.top) ? group.volume.color : null;
    subject.set(group.toScreen, level, group, level.lastIndex);
    Link link = level.link;
    boolean crossed = link != null && link.crossedSides != 0;
    if (small && (groupColor != null || (link == null ? isWorthMeasuring(level) : crossed))) {
      drawMeasured(level, groupColor, group.paint, share, parent);
    } else if (link == null) {
      openHalves(group, level, groupColor);
    } else if (link.volume.solid && link.aligned) {
      drawSolid(group, link, share, parent);
    } else if (link.volume.solid && crossed) {
      drawMeasured(level, groupColor, group.paint, share, parent);
    } else if (small && link.keepsNormals && link.volume.top != null && isWorthMeasuring(level)) {
      // The child's box is this level's, so it need not be entered to be drawn.
      drawMeasured(link.volume.top, link.volume.color, link.paintBelow(group.paint), share, parent);
    } else {
      openChild(group, link, share, link.aligned ? parent : null);
    }
  }

  private boolean isWorthMeasuring(Level level) {
    return level.solids >= effort.leastSolids();
  }

  private void openHalves(Instance group, Level level, @Nullable Rgb groupColor) {
    ParentBlend.Parent asParent = null;
    double size = size();
    if (blend.isAboutToClose(size) && isWorthMeasuring(level)) {
      standIn.place(extent, group.toScreen, level);
      asParent =
          blend.parent(
              looks.of(level, groupColor, group.paint, group.shading, standIn.toEye), size);
    }
    Split split = level.split();
    boolean inOrder = split.firstLeads(group.eyeAbove(view, split.axis, split.position));
    visit(group, inOrder ? split.first : split.second, asParent);
    visit(group, inOrder ? split.second : split.first, asParent);
  }

  private void openChild(
      Instance group, Link link, double share, ParentBlend.@Nullable Parent parent) {
    budget.spend(8 + 4 * group.cuts.length);
    Instance child = new Instance(view, group, link, shadings);
    Box box = child.volume.box;
    if (child.volume.top != null) {
      visit(child, child.volume.top, parent);
    } else if (extent.set(child.toScreen, box, veil.top, veil.bottom)) {
      subject.set(child.toScreen, box, group, link.index);
      if (place()) {
        draw(solidLook.ofSolid(child.color(), child.shading, standIn.toEye), share, parent);
      }
    }
  }

  private void drawSolid(
      Instance group, Link link, double share, ParentBlend.@Nullable Parent parent) {
    if (place()) {
      Rgb color = link.volume.color == null ? link.paintBelow(group.paint) : link.volume.color;
      draw(solidLook.ofSolid(color, group.shading, standIn.toEye), share, parent);
    }
  }

  private void drawMeasured(
      Level level,
      @Nullable Rgb groupColor,
      Rgb paint,
      double share,
      ParentBlend.@Nullable Parent parent) {
    if (place()) {
      draw(looks.of(level, groupColor, paint, subject.group.shading, standIn.toEye), share, parent);
    }
  }

  /** Places the stand-in on the subject, and tells whether it has any area in front of the eye. */
  private boolean place() {
    standIn.place(extent, subject.toScreen, subject.box);
    double area = standIn.areas[0] + standIn.areas[1] + standIn.areas[2];
    return extent.depth > 0 && area > 1e-18 && extent.longest() < Double.POSITIVE_INFINITY;
  }

  private void draw(Look look, double share, ParentBlend.@Nullable Parent parent) {
    budget.spend(8);
    painter.draw(subject, parent == null ? look : blend.toward(parent, look, size()), share);
  }

  private double size() {
    return fade.sizeOf(2 * extent.reachX, 2 * extent.reachY);
  }
}
