package dev.tenfold.editor.internal.command;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.action.Action;
import dev.tenfold.editor.internal.document.Document;
import dev.tenfold.editor.internal.panel.VolumeList;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.Siblings;
import dev.tenfold.model.edit.Volumes;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** The commands that decide which placements share a volume. */
public final class SharingActions {
  private SharingActions() {}

  public static void install(Workbench bench) {
    Document document = bench.document();
    bench
        .actions()
        .add(
            Action.of(
                    "Hierarchy/sharing",
                    "Make Unique",
                    () -> makeUnique(bench, bench.state().selection()))
                .when(() -> isShared(bench))
                .keys("U")
                .icon(MaterialDesignL.LINK_VARIANT_OFF)
                .hint(
                    "Gives the selection, or the level, a volume of its own, to edit only this one")
                .inContextMenu(),
            Action.of("Hierarchy/sharing", "Replace Selected…", () -> replaceSelected(bench))
                .when(bench::hasSelection)
                .hint("Puts another volume in the selected placements")
                .inContextMenu(),
            Action.of(
                    "Hierarchy/sharing",
                    "Replace All Uses…",
                    () -> replaceAll(bench, bench.state().subjectVolume()))
                .when(() -> bench.state().selection().indices().size() == 1)
                .hint("Puts another volume wherever the selected one is used"),
            Action.of(
                    "Hierarchy/sharing",
                    "Merge Identical Volumes",
                    () ->
                        tidy(
                            bench,
                            "Merge Identical Volumes",
                            Volumes.mergeIdentical(document.scene()),
                            "Merged away ",
                            "No two volumes are identical"))
                .hint("Makes volumes that differ only in name one shared volume"),
            Action.of(
                    "Hierarchy/sharing",
                    "Remove Unused Volumes",
                    () ->
                        tidy(
                            bench,
                            "Remove Unused Volumes",
                            Volumes.removeUnused(document.scene()),
                            "Removed ",
                            "Every volume is used"))
                .hint("Clears the library of what the scene does not use"));
  }

  private static boolean isShared(Workbench bench) {
    return Stream.concat(
            Stream.of(bench.state().volume()),
            bench.state().selected().stream().map(Placement::volume))
        .anyMatch(volume -> !bench.document().uses(volume).equals(BigInteger.ONE));
  }

  /** Confines later edits of a level, and of the chosen children, to this one use. */
  public static void makeUnique(Workbench bench, Siblings chosen) {
    bench.document().edit("Make Unique", scene -> Volumes.makeUnique(scene, chosen));
  }

  public static void rename(Workbench bench, Volume volume) {
    bench
        .sheets()
        .prompt(
            "Rename the volume",
            volume.name(),
            "Rename",
            name ->
                bench
                    .document()
                    .edit(
                        "Rename",
                        scene ->
                            name.equals(volume.name())
                                ? scene
                                : Volumes.rename(scene, volume.name(), name)));
  }

  private static void replaceSelected(Workbench bench) {
    chooseVolume(
        bench,
        "Replace the selected by",
        "Replace",
        by ->
            bench
                .document()
                .edit(
                    "Replace",
                    scene ->
                        Placements.change(
                            scene, bench.state().selection(), p -> p.withVolume(by))));
  }

  public static void replaceAll(Workbench bench, Volume volume) {
    chooseVolume(
        bench,
        "Replace every use of \"" + volume + "\" by",
        "Replace",
        by ->
            bench
                .document()
                .edit(
                    "Replace All Uses", scene -> Volumes.replace(scene, volume.name(), by.name())));
  }

  static void chooseVolume(Workbench bench, String title, String verb, Consumer<Volume> then) {
    VolumeList list = new VolumeList(bench.document());
    list.node().setPrefHeight(360);
    bench
        .sheets()
        .form(
            title,
            list.node(),
            verb,
            () ->
                then.accept(
                    list.chosen().orElseThrow(() -> new SceneException("choose a volume"))));
  }

  private static void tidy(Workbench bench, String name, Scene next, String done, String idle) {
    int fewer = bench.document().scene().volumes().size() - next.volumes().size();
    bench.document().edit(name, scene -> next);
    bench.say(fewer == 0 ? idle : done + Words.count(fewer, "volume", "volumes"));
  }
}
