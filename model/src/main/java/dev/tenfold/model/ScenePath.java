package dev.tenfold.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The way from the root to one placed volume. Each step is a child's name, or its index from 0. */
public record ScenePath(List<String> steps) {
  public static final ScenePath ROOT = new ScenePath(List.of());

  public ScenePath {
    steps = List.copyOf(steps);
    for (String step : steps) {
      if (step.isEmpty() || step.contains("/")) {
        throw new SceneException("the step \"" + step + "\" must not be empty or hold a /");
      }
    }
  }

  /** Reads steps joined by {@code /}. The empty text is the root. */
  public static ScenePath parse(String text) {
    return new ScenePath(Arrays.stream(text.split("/")).filter(s -> !s.isEmpty()).toList());
  }

  /** The path that takes these children from {@code root}, by name where they have one. */
  public static ScenePath of(Volume root, int... indices) {
    List<String> steps = new ArrayList<>();
    Volume at = root;
    for (int index : indices) {
      Placement child = at.children().get(index);
      steps.add(child.name() == null ? Integer.toString(index) : child.name());
      at = child.volume();
    }
    return new ScenePath(steps);
  }

  /** The index of the child that each step takes. Throws if a step leads nowhere. */
  public int[] indices(Volume root) {
    int[] indices = new int[steps.size()];
    Volume at = root;
    for (int i = 0; i < indices.length; i++) {
      indices[i] = indexOf(at.children(), steps.get(i));
      if (indices[i] < 0) {
        throw new SceneException(
            "path \"%s\": volume \"%s\" has no child \"%s\"".formatted(this, at, steps.get(i)));
      }
      at = at.children().get(indices[i]).volume();
    }
    return indices;
  }

  /** The placement that each step takes. Throws if a step leads nowhere. */
  public List<Placement> placements(Volume root) {
    List<Placement> placements = new ArrayList<>();
    Volume at = root;
    for (int index : indices(root)) {
      Placement child = at.children().get(index);
      placements.add(child);
      at = child.volume();
    }
    return placements;
  }

  /** The volume at the end of the path. Throws if a step leads nowhere. */
  public Volume volume(Volume root) {
    return steps.isEmpty() ? root : placements(root).get(steps.size() - 1).volume();
  }

  private static int indexOf(List<Placement> children, String step) {
    if (isIndex(step)) {
      double index = Double.parseDouble(step);
      return index < children.size() ? (int) index : -1;
    }
    for (int i = 0; i < children.size(); i++) {
      if (step.equals(children.get(i).name())) {
        return i;
      }
    }
    return -1;
  }

  static boolean isIndex(String step) {
    return step.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  @Override
  public String toString() {
    return String.join("/", steps);
  }
}
