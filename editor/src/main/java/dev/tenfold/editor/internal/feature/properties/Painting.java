package dev.tenfold.editor.internal.feature.properties;

import dev.tenfold.editor.internal.kit.text.ColorText;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import dev.tenfold.model.edit.Placements;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Paints the selection, and says where the paint does not show. */
final class Painting {
  private Painting() {}

  static void ask(Workbench bench) {
    bench
        .dialogs()
        .prompt(
            "Paint the selection (#rrggbb, or empty for none)",
            ColorText.text(bench.state().selected().get(0).paint()),
            "Paint",
            text -> paint(bench, text.isEmpty() ? null : ColorText.parse(text)));
  }

  static void paint(Workbench bench, @Nullable Rgb paint) {
    List<Volume> volumes =
        bench.state().selected().stream().map(Placement::volume).distinct().toList();
    bench
        .document()
        .edit("Paint", scene -> Placements.paint(scene, bench.state().selection(), paint));
    if (paint == null) {
      return;
    }
    Optional<Volume> unchanged =
        volumes.stream()
            .filter(volume -> !volume.children().isEmpty() && !takesPaint(volume))
            .findFirst();
    if (unchanged.isPresent()) {
      bench.warn(
          "The paint does not show on \""
              + unchanged.get()
              + "\": each solid in it has a colour or a paint of its own. Go in, and paint those.");
    } else if (volumes.stream().anyMatch(volume -> volume.isSolid() && volume.color() != null)) {
      bench.say("The paint has taken the place of the solid's own colour");
    }
  }

  /** Whether some solid in a group has no colour, and no nearer paint. */
  private static boolean takesPaint(Volume group) {
    Set<Volume> seen = new HashSet<>();
    Deque<Volume> open = new ArrayDeque<>(List.of(group));
    while (!open.isEmpty()) {
      Volume volume = open.pop();
      if (volume.isSolid() && volume.color() == null) {
        return true;
      }
      for (Placement child : volume.children()) {
        if (child.paint() == null && seen.add(child.volume())) {
          open.push(child.volume());
        }
      }
    }
    return false;
  }
}
