package dev.tenfold.renderer.internal.levels;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Volume;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/**
 * Prepares each volume once, and forgets it when the volume is gone. An edit makes new objects of
 * only the changed volumes and their ancestors, so only those are prepared and measured again.
 */
public final class Preparation {
  private final Bounds bounds;
  private final Map<Volume, PreparedVolume> prepared = new WeakHashMap<>();

  private record Visit(Volume volume, Iterator<Placement> rest) {
    Visit(Volume volume) {
      this(volume, volume.children().iterator());
    }
  }

  public Preparation(Bounds bounds) {
    this.bounds = bounds;
  }

  public synchronized PreparedVolume of(Volume root) {
    Deque<Visit> path = new ArrayDeque<>();
    if (!prepared.containsKey(root)) {
      path.push(new Visit(root));
    }
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.rest.hasNext()) {
        Volume child = visit.rest.next().volume();
        if (!prepared.containsKey(child)) {
          path.push(new Visit(child));
        }
      } else {
        prepared.put(path.pop().volume, new PreparedVolume(visit.volume, bounds, this::known));
      }
    }
    return known(root);
  }

  private PreparedVolume known(Volume volume) {
    return Objects.requireNonNull(prepared.get(volume));
  }
}
