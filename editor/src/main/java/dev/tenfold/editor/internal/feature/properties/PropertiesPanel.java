package dev.tenfold.editor.internal.feature.properties;

import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.geometry.BoxGeometry;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.FormPanel;
import dev.tenfold.editor.internal.workbench.SharingBadge;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Geometry;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.Volumes;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The exact numbers and colours of the selection, or of the level if nothing is selected. */
final class PropertiesPanel extends FormPanel {
  PropertiesPanel(Workbench bench) {
    super(bench);
  }

  @Override
  protected Object structure() {
    int count = Math.min(2, bench.state().selection().indices().size());
    return List.of(
        count,
        count == 1 && placement().transform().isMatrix(),
        volume().isSolid(),
        ShapeSection.structure(volume().shape()));
  }

  private Placement placement() {
    return bench.state().volume().children().get(bench.state().selection().indices().get(0));
  }

  private Volume volume() {
    return bench.state().subjectVolume();
  }

  @Override
  protected void build(Form form) {
    int count = bench.state().selection().indices().size();
    if (count > 1) {
      several(form);
      return;
    }
    if (count == 1) {
      placement(form);
    }
    volume(form, count == 0);
  }

  private void change(String name, UnaryOperator<Placement> change) {
    bench
        .document()
        .edit(name, scene -> Placements.change(scene, bench.state().selection(), change));
  }

  private void transform(String name, UnaryOperator<Transform> change) {
    change(name, p -> p.withTransform(change.apply(p.transform())));
  }

  private void placement(Form form) {
    form.heading("Placement");
    form.text(
            "Name",
            () -> Objects.requireNonNullElse(placement().name(), ""),
            name -> change("Rename", p -> p.withName(name.isEmpty() ? null : name)))
        .setPromptText("none");
    if (placement().transform().isMatrix()) {
      matrix(form);
    } else {
      form.vector(
          "Position",
          () -> placement().transform().position(),
          at -> transform("Move", t -> Transform.of(t.scale(), t.rotation(), at)));
      form.vector(
          "Rotation",
          () -> placement().transform().rotation(),
          turn ->
              bench
                  .document()
                  .edit(
                      "Rotate",
                      scene -> Placements.setRotation(scene, bench.state().selection(), turn)));
      form.vector(
          "Scale",
          () -> placement().transform().scale(),
          scale ->
              bench
                  .document()
                  .edit(
                      "Scale",
                      scene -> Placements.setScale(scene, bench.state().selection(), scale)));
    }
    paint(form);
  }

  private void matrix(Form form) {
    List<String> labels = List.of("x axis", "y axis", "z axis", "Position");
    for (int column : new int[] {3, 0, 1, 2}) {
      form.vector(
          labels.get(column),
          () ->
              placement().transform().toMatrix(new Matrix4x3d()).getColumn(column, new Vector3d()),
          value ->
              transform(
                  column == 3 ? "Move" : "Shear",
                  t -> Transform.of(t.toMatrix(new Matrix4x3d()).setColumn(column, value))));
    }
    form.row(
        "",
        Controls.button(
            "Remove Shear",
            () ->
                bench.attempt(
                    () ->
                        transform(
                            "Remove Shear",
                            t -> Geometry.withoutShear(t.toMatrix(new Matrix4x3d()))))));
  }

  private void paint(Form form) {
    form.color("Paint", "none", this::sharedPaint, paint -> Painting.paint(bench, paint));
    form.opacity("Opacity", this::sharedPaint, paint -> change("Opacity", p -> p.withPaint(paint)));
  }

  private @Nullable Rgb sharedPaint() {
    return bench.state().selected().stream()
            .allMatch(p -> Objects.equals(p.paint(), placement().paint()))
        ? placement().paint()
        : null;
  }

  private void several(Form form) {
    form.heading("Selection");
    form.fact(
        "Count",
        () -> DisplayText.count(bench.state().selection().indices().size(), "child", "children"));
    Aabb[] bounds = {new Aabb()};
    form.onRefresh(() -> bounds[0] = BoxGeometry.bounds(bench.state().selected()));
    form.vector(
        "Position",
        () -> bounds[0].min(),
        at ->
            bench
                .document()
                .edit(
                    "Move",
                    scene ->
                        Placements.transform(
                            scene,
                            bench.state().selection(),
                            new Matrix4x3d().translation(at.sub(bounds[0].min())))));
    form.fact("Extent", () -> DisplayText.brief(bounds[0].size(), " × "));
    paint(form);
  }

  private void volume(Form form, boolean level) {
    SceneDocument document = bench.document();
    boolean solid = volume().isSolid();
    form.heading(level ? "Level" : "Volume");
    SharingBadge badge = new SharingBadge(bench, "volume-uses", () -> bench.state().selection());
    form.wide(badge.node());
    form.onRefresh(() -> badge.show("", document.uses(volume())));
    form.text(
        "Name",
        () -> volume().name(),
        name -> document.edit("Rename", scene -> Volumes.rename(scene, volume().name(), name)));
    form.vector(
        "Size",
        () -> volume().size(),
        size -> document.edit("Resize", scene -> Volumes.resize(scene, volume().name(), size)));
    form.color(
        solid ? "Colour" : "Fades to",
        solid ? "from paint" : "its own mean",
        () -> volume().color(),
        color -> document.edit("Colour", scene -> Volumes.recolor(scene, volume().name(), color)));
    if (solid) {
      form.opacity(
          "Opacity",
          () -> volume().color(),
          color ->
              document.edit("Opacity", scene -> Volumes.recolor(scene, volume().name(), color)));
      new ShapeSection(bench).build(form);
    } else {
      form.fact(
          "Holds",
          () ->
              DisplayText.count(volume().children().size(), "child", "children")
                  + ", "
                  + DisplayText.count(volume().depth(), "level", "levels"));
    }
  }
}
