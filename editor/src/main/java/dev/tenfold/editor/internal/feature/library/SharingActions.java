package dev.tenfold.editor.internal.feature.library;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.browser.VolumeDialogs;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.workbench.SharingBadge;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.edit.Volumes;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** The commands that decide which placements share a volume. */
final class SharingActions {
  private SharingActions() {}

  static void install(Workbench bench) {
    SceneDocument document = bench.document();
    bench
        .actions()
        .add(
            Action.of(
                    "Hierarchy/sharing",
                    "Make Unique",
                    () -> SharingBadge.makeUnique(document, bench.state().selection()))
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

  private static void replaceSelected(Workbench bench) {
    VolumeDialogs.choose(
        bench.dialogs(),
        bench.document(),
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

  static void replaceAll(Workbench bench, Volume volume) {
    VolumeDialogs.choose(
        bench.dialogs(),
        bench.document(),
        "Replace every use of \"" + volume + "\" by",
        "Replace",
        by ->
            bench
                .document()
                .edit(
                    "Replace All Uses", scene -> Volumes.replace(scene, volume.name(), by.name())));
  }

  private static void tidy(Workbench bench, String name, Scene next, String done, String idle) {
    int fewer = bench.document().scene().volumes().size() - next.volumes().size();
    bench.document().editWhole(name, next);
    bench.say(fewer == 0 ? idle : done + DisplayText.count(fewer, "volume", "volumes"));
  }
}
