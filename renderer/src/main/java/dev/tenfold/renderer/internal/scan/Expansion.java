package dev.tenfold.renderer.internal.scan;

import dev.tenfold.model.Rgb;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.levels.Level;
import dev.tenfold.renderer.internal.levels.Link;
import dev.tenfold.renderer.internal.levels.Split;
import dev.tenfold.renderer.internal.measured.MeasuredFade;
import dev.tenfold.renderer.internal.view.Cut;
import dev.tenfold.renderer.internal.view.Extent;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.Shadings;
import dev.tenfold.renderer.internal.view.Stage;
import dev.tenfold.renderer.internal.view.View;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What happens to an entry of the Y-list when its scanline comes. A face is sliced into the depth
 * list. A level that shows is replaced by what it holds, and one that is hidden waits.
 */
final class Expansion implements Consumer<Entry> {
  /** A level under this size in pixels covers too little to count, even with the fade off. */
  private static final double SPECK = 1e-7;

  /** In a level this many times the fade's high size, walls are far too large to fade. */
  private static final double WALLS_FIRST = 16;

  /**
   * A level of this width, with so few solids, has too little to gain from hiding its own parts.
   */
  private static final double SMALL_WIDTH = 12;

  private static final int FEW_SOLIDS = 8;

  private final View view;
  private final Fade fade;
  private final YList yList;
  private final DepthList depthList;
  private final @Nullable MeasuredFade measured;
  private final @Nullable PaperFade paper;
  private final Budget budget;
  private final Faces faces;
  private final Extent extent;
  private final Shadings shadings;
  private int y;
  private int bottom;

  Expansion(
      Stage stage,
      YList yList,
      DepthList depthList,
      @Nullable MeasuredFade measured,
      Shadings shadings,
      Budget budget) {
    this.yList = yList;
    this.depthList = depthList;
    this.measured = measured;
    this.shadings = shadings;
    this.budget = budget;
    view = stage.view();
    fade = stage.fade();
    paper = PaperFade.governs(fade) ? new PaperFade(view, fade) : null;
    faces = new Faces(view);
    extent = new Extent(view);
  }

  /** Puts the root, alone, into the Y-list of the band from {@code top} up to {@code bottom}. */
  void start(Instance root, int top, int bottom) {
    this.y = top;
    this.bottom = bottom;
    yList.start(top);
    if (root.volume.solid) {
      faces.of(root, root.color(), top, bottom).forEach(yList::add);
    }
    ClosedLevel closed = root.volume.top == null ? null : close(root, root.volume.top);
    if (closed != null) {
      closed.span = 1;
      yList.add(closed);
    }
  }

  /** Works through all entries of a scanline. */
  void scan(int row) {
    y = row;
    for (Entry entry : yList.active()) {
      if (entry instanceof Face face && face.large) {
        depthList.underlay(face);
      }
    }
    yList.sweep(row, this);
  }

  @Override
  public void accept(Entry entry) {
    if (entry instanceof Face face) {
      draw(face);
    } else {
      visit((ClosedLevel) entry);
    }
  }

  private void draw(Face face) {
    depthList.insert(face);
    yList.carry(face);
  }

  private void visit(ClosedLevel closed) {
    if (closed.fine && measured != null) {
      measured.add(
          closed.group, closed.level, closed.rank, closed.left, closed.right, closed.lastRow);
    } else if (!closed.presumedShown && depthList.hides(closed)) {
      yList.carry(closed);
    } else if (closed.level.link == null) {
      openHalves(closed);
    } else {
      openChild(closed, closed.level.link);
    }
  }

  private void openHalves(ClosedLevel closed) {
    Split split = closed.level.split();
    boolean inOrder = firstLeads(closed, split);
    ClosedLevel front = close(closed.group, inOrder ? split.first : split.second);
    ClosedLevel back = close(closed.group, inOrder ? split.second : split.first);
    double span = front == null || back == null ? closed.span : closed.span / 2;
    enter(front, closed, closed.rank, span);
    enter(back, closed, closed.rank + (closed.span - span), span);
  }

  private static boolean isSmall(ClosedLevel closed) {
    return closed.level.solids <= FEW_SOLIDS
        && closed.right - closed.left < SMALL_WIDTH
        && closed.bottom - closed.top < SMALL_WIDTH;
  }

  private boolean firstLeads(ClosedLevel closed, Split split) {
    double width = closed.right - closed.left;
    if (split.wallsFirst && width > WALLS_FIRST * fade.high()) {
      return true;
    }
    double ratio = split.first.area() / split.second.area();
    if (width < SMALL_WIDTH && closed.level.solids <= FEW_SOLIDS && (ratio > 2 || ratio < 0.5)) {
      // A large face is cut into pieces by the edges of small ones, and they seldom by its.
      return ratio > 1;
    }
    return split.firstLeads(closed.group.eyeAbove(view, split.axis, split.position));
  }

  private void openChild(ClosedLevel closed, Link link) {
    budget.spend(8 + 4 * closed.group.cuts.length);
    Instance child = new Instance(view, closed.group, link, shadings);
    double size = paper == null ? Double.POSITIVE_INFINITY : paper.size(child);
    if (paper != null && size < fade.high()) {
      if (!paper.drops(size)) {
        enterFaces(child, paper.color(child, closed.group, size), closed.rank);
      }
    } else if (child.volume.solid) {
      enterFaces(child, child.color(), closed.rank);
    } else if (child.volume.top != null) {
      enter(close(child, child.volume.top), closed, closed.rank, closed.span);
    }
  }

  /** The entry for a level, or null if nothing of it can show in the rest of the band. */
  private @Nullable ClosedLevel close(Instance group, Level level) {
    budget.spend(2);
    if (!extent.set(group.toScreen, level, y, bottom)
        || extent.longest() < SPECK
        || (paper != null && paper.drops(fade.sizeOf(2 * extent.reachX, 2 * extent.reachY)))
        || Cut.shareInside(group.cuts, group.toScreen, level) == 0) {
      return null;
    }
    boolean fine = measured != null && measured.takes(level, extent);
    ClosedLevel closed = new ClosedLevel(group, level, extent, fine);
    closed.firstRow = Extent.first(closed.top, y);
    closed.lastRow = Extent.last(closed.bottom, bottom);
    return closed;
  }

  private void enter(@Nullable ClosedLevel closed, ClosedLevel parent, double rank, double span) {
    if (closed != null) {
      closed.presumedShown = isSmall(parent);
      closed.rank = rank;
      closed.span = span;
      if (closed.firstRow > y) {
        yList.add(closed);
      } else {
        visit(closed);
      }
    }
  }

  private void enterFaces(Instance solid, Rgb color, double rank) {
    List<Face> shown = faces.of(solid, color, y, bottom);
    for (int i = 0; i < shown.size(); i++) {
      Face face = shown.get(i);
      face.rank = rank;
      if (face.firstRow > y) {
        yList.add(face);
      } else {
        draw(face);
      }
    }
  }
}
