package dev.tenfold.editor.internal.feature.add;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Placements;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The Add menu. */
public final class AddFeature {
  private final Workbench bench;

  private AddFeature(Workbench bench) {
    this.bench = bench;
  }

  public static void install(Workbench bench) {
    AddFeature add = new AddFeature(bench);

    bench
        .actions()
        .add(
            add.action(Shape.BOX)
                .keys("Insert", "Shift+A")
                .icon(MaterialDesignC.CUBE_OUTLINE)
                .inToolbar()
                .inContextMenu(),
            add.action(Shape.BALL).icon(MaterialDesignC.CIRCLE_OUTLINE).inToolbar(),
            add.action(Shape.CYLINDER).icon(MaterialDesignD.DATABASE_OUTLINE).inToolbar(),
            add.action(Shape.CONE).icon(MaterialDesignT.TRIANGLE_OUTLINE).inToolbar(),
            Action.of("Add/new", "Add Empty Group", add::group)
                .icon(MaterialDesignF.FOLDER_PLUS_OUTLINE)
                .hint("Adds a level to build in"));
    new CopyActions(bench).install();
  }

  private Transform inView(Vector3dc size) {
    Vector3d at = bench.insertionPoint().inView(size);
    if (!bench.insertionPoint().isFree(at, size)) {
      bench.warn("There is no free place near the middle of the view, so it lies in another solid");
    }
    return Transform.at(at.x, at.y, at.z);
  }

  private Action action(Shape shape) {
    String name = "Add " + DisplayText.name(shape);
    return Action.of("Add/new", name, () -> solid(name, shape));
  }

  private void solid(String name, Shape shape) {
    Vector3d size = bench.insertionPoint().handySize();
    // In a low level a box may be flat, but a ball stays round.
    if (shape.equals(Shape.BALL)) {
      size.set(size.get(size.minComponent()));
    }
    Volume solid = Volume.solid(shape.kind(), size).withShape(shape);
    bench
        .document()
        .edit(
            name,
            Placements.addSolid(bench.state().scene(), bench.state().level(), solid, inView(size)));
  }

  private void group() {
    Vector3d size = bench.insertionPoint().handySize().mul(2).min(bench.state().volume().size());
    bench
        .document()
        .edit(
            "Add Empty Group",
            Placements.addGroup(
                bench.state().scene(), bench.state().level(), "group", size, inView(size)));
  }
}
