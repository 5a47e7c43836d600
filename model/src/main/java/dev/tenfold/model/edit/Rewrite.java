package dev.tenfold.model.edit;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * One change to a graph. New definitions are given for some volumes, in terms of the old ones; all
 * that holds them is then rebuilt, all else stays the same object, and cameras are rerouted.
 */
final class Rewrite {
  /** Where paths through one volume lead afterwards. */
  interface PathMapping {
    /** Takes the steps of an old path from that volume on; there is at least one. */
    Redirect follow(List<Integer> rest);
  }

  /** So many old steps become these new ones. If the path {@code ends}, the rest of it is gone. */
  record Redirect(int taken, List<Integer> to, boolean ends) {
    static final Redirect GONE = new Redirect(0, List.of(), true);

    static Redirect to(int index) {
      return new Redirect(1, List.of(index), false);
    }
  }

  /** The new path that stands for the first {@code kept} steps of an old one. */
  record MappedPath(List<Integer> path, int kept) {}

  private final Scene scene;
  private final Map<Volume, Volume> definitions = new HashMap<>();
  private final Map<Volume, Volume> aliases = new HashMap<>();
  private final Map<Volume, PathMapping> routes = new HashMap<>();
  private final Map<Volume, Vector3dc> origins = new HashMap<>();
  private final Set<Volume> spare = new HashSet<>();
  private final Map<Volume, Volume> built = new HashMap<>();

  Rewrite(Scene scene) {
    this.scene = scene;
  }

  Rewrite define(Volume old, Volume definition) {
    definitions.put(old, definition);
    return this;
  }

  Rewrite children(Volume old, List<Placement> children) {
    return define(old, old.withChildren(children));
  }

  /** Every use of {@code old} becomes one of {@code twin}, which has the same children. */
  Rewrite alias(Volume old, Volume twin) {
    aliases.put(old, twin);
    return this;
  }

  Rewrite route(Volume old, PathMapping route) {
    routes.put(old, route);
    return this;
  }

  /** Tells the cameras in a volume that its origin is now at this old point. */
  Rewrite origin(Volume old, Vector3dc origin) {
    origins.put(old, origin);
    return this;
  }

  /** Takes a volume out of the library, unless something still holds it. */
  Rewrite dropIfUnused(Volume old) {
    spare.add(old);
    return this;
  }

  Scene apply() {
    Volume root = build(scene.root());
    List<Volume> library = new ArrayList<>();
    for (Volume volume : scene.volumes().values()) {
      if (!spare.contains(volume) && !aliases.containsKey(volume)) {
        build(volume);
      }
    }
    for (Volume volume : scene.volumes().values()) {
      Volume kept = built.get(volume);
      if (kept != null) {
        library.add(kept);
      }
    }
    Map<String, Camera> cameras = new LinkedHashMap<>();
    scene.cameras().forEach((name, camera) -> cameras.put(name, follow(camera, root)));
    Scene next = Scene.of(root, library);
    return next.withTextures(SceneImages.kept(scene, next))
        .withLighting(scene.lighting())
        .withOcclusion(scene.occlusion())
        .withCameras(cameras)
        .withFilms(scene.films());
  }

  MappedPath follow(List<Integer> old) {
    List<Integer> path = new ArrayList<>();
    Volume at = scene.root();
    int kept = 0;
    while (kept < old.size()) {
      PathMapping route = routes.get(at);
      Redirect turn =
          route == null ? Redirect.to(old.get(kept)) : route.follow(IndexPaths.after(old, kept));
      path.addAll(turn.to());
      at = IndexPaths.volume(at, old.subList(kept, kept + turn.taken()));
      kept += turn.taken();
      if (turn.ends()) {
        break;
      }
    }
    return new MappedPath(path, kept);
  }

  private Camera follow(Camera camera, Volume newRoot) {
    List<Integer> old = IndexPaths.of(scene.root(), camera.in());
    MappedPath landing = follow(old);
    Volume home = IndexPaths.volume(scene.root(), old.subList(0, landing.kept()));
    Camera followed = camera;
    if (landing.kept() < old.size()) {
      followed =
          Geometry.carried(camera, IndexPaths.outward(home, IndexPaths.after(old, landing.kept())));
    }
    Vector3dc origin = origins.get(home);
    if (origin != null) {
      followed =
          Geometry.carried(followed, new Matrix4x3d().translation(origin.negate(new Vector3d())));
    }
    return followed.withIn(IndexPaths.toPath(newRoot, landing.path()));
  }

  /** A volume whose children are being rebuilt. */
  private final class OpenGroup {
    final Volume old;
    final Volume definition;
    int next;
    boolean changed;

    OpenGroup(Volume old) {
      this.old = old;
      this.definition = definitions.getOrDefault(old, old);
    }
  }

  /** Depth first without recursion, as a graph may be thousands of levels deep. */
  private Volume build(Volume top) {
    Deque<OpenGroup> stack = new ArrayDeque<>();
    Set<Volume> open = new HashSet<>();
    if (!built.containsKey(top)) {
      stack.push(new OpenGroup(top));
      open.add(top);
    }
    while (!stack.isEmpty()) {
      OpenGroup frame = stack.element();
      Volume needed = advance(frame);
      if (needed == null) {
        built.put(
            frame.old, frame.changed ? withBuiltChildren(frame.definition) : frame.definition);
        open.remove(stack.pop().old);
      } else if (open.add(needed)) {
        stack.push(new OpenGroup(needed));
      } else {
        throw new SceneException("\"" + needed + "\" would be inside itself");
      }
    }
    return Objects.requireNonNull(built.get(top));
  }

  /** Takes in the children that are ready, and returns the first that is not. */
  private @Nullable Volume advance(OpenGroup frame) {
    List<Volume> children = frame.definition.childVolumes();
    for (; frame.next < children.size(); frame.next++) {
      Volume child = children.get(frame.next);
      Volume wanted = aliases.getOrDefault(child, child);
      Volume ready = built.get(wanted);
      if (ready == null) {
        return wanted;
      }
      frame.changed |= !ready.equals(child);
    }
    return null;
  }

  private Volume withBuiltChildren(Volume group) {
    List<Placement> children = new ArrayList<>();
    for (Placement child : group.children()) {
      Volume old = child.volume();
      Volume ready = Objects.requireNonNull(built.get(aliases.getOrDefault(old, old)));
      children.add(ready.equals(old) ? child : child.withVolume(ready));
    }
    return group.withChildren(children);
  }
}
