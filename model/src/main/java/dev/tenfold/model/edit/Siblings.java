package dev.tenfold.model.edit;

import dev.tenfold.model.Placement;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some children of one level, perhaps none, by their indices in rising order. */
public record Siblings(ScenePath level, List<Integer> indices) {
  public Siblings {
    indices = indices.stream().sorted().distinct().toList();
  }

  public static Siblings of(ScenePath level, int... indices) {
    return new Siblings(level, Arrays.stream(indices).boxed().toList());
  }

  /** The chosen placements. Throws if the level or one of them is not there. */
  public List<Placement> placements(Volume root) {
    Volume parent = level.volume(root);
    List<Placement> chosen = new ArrayList<>();
    for (int index : indices) {
      if (index < 0 || index >= parent.children().size()) {
        throw new SceneException("volume \"" + parent + "\" has no child " + index);
      }
      chosen.add(parent.children().get(index));
    }
    return chosen;
  }
}
