package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.levels.Box;
import dev.tenfold.renderer.internal.view.Instance;

/**
 * What a stand-in stands for: a box in some coordinates, and its place among a group's children.
 */
final class Subject {
  double[] toScreen;
  Box box;
  Instance group;
  int index;

  Subject(Instance root) {
    toScreen = root.toScreen;
    box = root.volume.box;
    group = root;
  }

  Subject set(double[] toScreen, Box box, Instance group, int index) {
    this.toScreen = toScreen;
    this.box = box;
    this.group = group;
    this.index = index;
    return this;
  }
}
