package dev.tenfold.editor.internal.kit.wireframe;

import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.geometry.CutSolid;
import dev.tenfold.editor.internal.kit.view.ChildBoxes;
import dev.tenfold.editor.internal.kit.view.ProjectedBox;
import dev.tenfold.editor.internal.kit.view.Projection;
import dev.tenfold.editor.internal.kit.view.ViewOptions;
import dev.tenfold.editor.internal.kit.view.ViewPalette;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4x3d;

/** Draws one frame of the open level: its box and children, what is in them and what is round. */
public final class Wireframe {
  /** Above so many children, a level is drawn more plainly. */
  private static final int CROWD = 1500;

  /** Goes under a line, to set it off from any picture. */
  private static final int HALO = 0x90101418;

  /** Over a picture, only so many children are outlined: the largest on the screen. */
  private static final int MOST_OUTLINES = 50;

  /** In a wider level, finding those would slow each frame. */
  private static final int MOST_TO_OUTLINE = 50_000;

  private static final double LEAST_OUTLINE_PIXELS = 16;

  private final Pen pen;
  private final ViewPalette palette;
  private final EditorState state;
  private final ViewOptions options;
  private final ProjectedBox outline;
  private final ChildBoxes boxes;
  private OutlinePainter solids;
  private final Matrix4x3d scratch = new Matrix4x3d();
  private final BitSet selected = new BitSet();
  private final int paint;

  public Wireframe(Pen pen, EditorState state, ViewOptions options) {
    this.pen = pen;
    solids = new OutlinePainter(pen);
    this.state = state;
    this.options = options;
    palette = pen.palette();
    outline = new ProjectedBox(pen.projection());
    boxes = ChildBoxes.of(state.volume());
    state.selection().indices().forEach(selected::set);
    // Only the root is ever a level and a solid.
    Rgb own = state.volume().isSolid() ? state.volume().color() : state.paint();
    paint = ViewPalette.of(Objects.requireNonNullElse(own, Rgb.GREY));
  }

  /** Draws all, with one child lit up as being under the mouse unless that is -1. */
  public void draw(int hovered) {
    if (options.shaded.get()) {
      overPicture(hovered);
      return;
    }
    pen.raster.clear(palette.background());
    if (options.grid.get()) {
      FloorGrid.draw(pen, state.volume().size());
    }
    if (options.surroundings.get()) {
      new Surroundings(pen).draw(state);
    }
    new ChildContents(pen, options).draw(state.volume(), paint, selected);
    if (outline.set(pen.projection().toEye(), state.volume().size())) {
      ShapePainter.edges(
          pen,
          outline,
          ViewPalette.faded(palette.ink(), 0.6),
          ViewPalette.faded(palette.ink(), 0.3),
          1);
    }
    if (OutlinePainter.draws(state.volume())) {
      solids.draw(
          state.volume(),
          pen.projection().toEye(),
          List.of(),
          new OutlinePainter.Inks(palette.legible(paint), 1, false, 0, palette.cut()));
    }
    children(hovered);
  }

  /** Only what a shaded picture cannot show: the level, its boxes, the selection and cuts. */
  private void overPicture(int hovered) {
    pen.raster.clear(0);
    List<Placement> children = state.volume().children();
    if (children.isEmpty() && options.grid.get()) {
      FloorGrid.draw(pen, state.volume().size());
    }
    if (outline.set(pen.projection().toEye(), state.volume().size()) && outline.isWhole()) {
      ShapePainter.edges(pen, outline, ViewPalette.faded(palette.ink(), 0.7), 0, 1);
    }
    if (options.outlines.get() && children.size() <= MOST_TO_OUTLINE) {
      outlines();
    }
    for (int i = selected.nextClearBit(0); i < children.size(); i = selected.nextClearBit(i + 1)) {
      Volume child = children.get(i).volume();
      if (i == hovered) {
        child(i, HALO, true, 3);
        child(i, palette.ink(), true, 1.4);
      } else if (boxes.overhangs(i) || (!child.isSolid() && child.children().isEmpty())) {
        child(i, palette.group(), false, 1);
      }
    }
    if (selected.cardinality() <= CROWD) {
      selected.stream().forEach(i -> child(i, HALO, true, 4));
    }
    selection();
  }

  /**
   * A box that reaches behind the eye is left out: its edges would cross the view as stray lines.
   */
  private void outlines() {
    record SeenChild(int index, double pixels) {}
    Projection projection = pen.projection();
    List<SeenChild> seen = new ArrayList<>();
    for (int i = 0; i < state.volume().children().size(); i++) {
      if (state.volume().children().get(i).volume().shape().equals(Shape.BOX)
          && project(i)
          && outline.isWhole()
          && outline.pixels() >= LEAST_OUTLINE_PIXELS
          && outline.mayMeet(0, 0, projection.width(), projection.height())) {
        seen.add(new SeenChild(i, outline.pixels()));
      }
    }
    seen.sort(Comparator.comparingDouble(child -> -child.pixels));
    for (SeenChild child : seen.subList(0, Math.min(MOST_OUTLINES, seen.size()))) {
      project(child.index);
      ShapePainter.edges(pen, outline, ViewPalette.faded(HALO, 0.3), 0, 2.4);
      ShapePainter.edges(pen, outline, ViewPalette.faded(palette.group(), 0.75), 0, 1);
    }
  }

  /** Sets {@link #outline} and {@link #scratch} to a child. Returns whether it may show. */
  private boolean project(int index) {
    return outline.set(
        boxes.compose(pen.projection().toEye(), index, scratch),
        state.volume().children().get(index).volume().size());
  }

  private void children(int hovered) {
    List<Placement> children = state.volume().children();
    Set<Volume> chosen =
        state.selected().stream().map(Placement::volume).collect(Collectors.toSet());
    boolean crowded = children.size() > CROWD;
    for (int i = selected.nextClearBit(0); i < children.size(); i = selected.nextClearBit(i + 1)) {
      Volume child = children.get(i).volume();
      int color = child.isSolid() ? palette.legible(boxes.color(i, paint)) : palette.group();
      if (i == hovered) {
        child(i, palette.ink(), false, 1.6);
      } else if (crowded) {
        child(i, ViewPalette.faded(color, 0.7), true, 1);
      } else {
        child(i, chosen.contains(child) ? palette.linked() : color, false, 1);
      }
    }
    selection();
  }

  private void selection() {
    // The selection has a budget of its own.
    solids = new OutlinePainter(pen);
    boolean many = selected.cardinality() > CROWD;
    selected.stream().forEach(i -> child(i, palette.selected(), many, many ? 1 : 1.8));
  }

  private void child(int index, int color, boolean plain, double width) {
    Placement child = state.volume().children().get(index);
    if (!project(index)) {
      return;
    }
    if (OutlinePainter.draws(child.volume())) {
      shape(index, color, plain, width);
    } else if (!boxes.overhangs(index)) {
      ShapePainter.edges(pen, outline, color, plain ? 0 : ViewPalette.faded(color, 0.35), width);
    } else if (outline.pixels() < 16 || boxes.overhangCount() > CROWD / 3) {
      ShapePainter.edges(pen, outline, selected.get(index) ? color : palette.cut(), 0, width);
    } else {
      Overhang.draw(pen, child, state.volume().size(), color, width);
    }
  }

  /** Draws the child that {@link #outline} and {@link #scratch} now hold. */
  private void shape(int index, int color, boolean plain, double width) {
    // The tools' handles and snapping belong to the box.
    if (selected.get(index) && !plain) {
      ShapePainter.edges(pen, outline, ViewPalette.faded(color, 0.3), 0, 1);
    }
    boolean quiet = plain || options.shaded.get();
    OutlinePainter.Inks inks =
        new OutlinePainter.Inks(color, width, quiet, 0, color == HALO ? 0 : palette.cut());
    CutSolid cut = boxes.overhangCount() > CROWD ? null : boxes.cutShape(state.volume(), index);
    solids.draw(
        state.volume().children().get(index).volume(),
        scratch,
        cut == null ? List.of() : cut.cuts(),
        inks);
  }
}
