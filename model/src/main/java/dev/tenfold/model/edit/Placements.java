package dev.tenfold.model.edit;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Transform;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Edits of the children of one level. */
public final class Placements {
  private Placements() {}

  /** Adds children at the end of a group. Their volumes are the scene's, or have new names. */
  public static Edit add(Scene scene, ScenePath level, List<Placement> added) {
    Volume parent = group(scene, level);
    int first = parent.children().size();
    return new Edit(
        inserting(scene, parent, first, added).apply(),
        IndexPaths.of(scene.root(), level),
        IndexPaths.range(first, added.size()),
        List.of());
  }

  /** Adds a new box, named as wished or with a number after that. */
  public static Edit addBox(
      Scene scene, ScenePath level, String name, Vector3dc size, Transform transform) {
    return addSolid(scene, level, Volume.solid(name, size), transform);
  }

  /** Adds a new solid of any shape. Its name and its image's get a number if they are taken. */
  public static Edit addSolid(Scene scene, ScenePath level, Volume solid, Transform transform) {
    String name = UniqueNames.ofVolumes(scene).take(solid.name());
    Volume own = new SceneImages(scene).adopt(solid).withName(name);
    return add(scene, level, List.of(Placement.of(own, transform)));
  }

  /** Adds a new empty group, named as wished or with a number after that. */
  public static Edit addGroup(
      Scene scene, ScenePath level, String name, Vector3dc size, Transform transform) {
    Volume group = Volume.group(UniqueNames.ofVolumes(scene).take(name), size, List.of());
    return add(scene, level, List.of(Placement.of(group, transform)));
  }

  /**
   * Removes children. Groups stay in the library, and a solid goes with its last use. A camera in
   * what is removed moves to the level and keeps its view.
   */
  public static Scene delete(Scene scene, Siblings chosen) {
    Rewrite rewrite = removing(scene, chosen.level().volume(scene.root()), chosen.indices());
    chosen.placements(scene.root()).stream()
        .map(Placement::volume)
        .filter(Volume::isSolid)
        .forEach(rewrite::dropIfUnused);
    return rewrite.apply();
  }

  /**
   * Changes the name, paint, transform or volume of each chosen child. Cameras ride along; one
   * below a volume that is swapped for another stays in the child, and keeps its view.
   */
  public static Scene change(Scene scene, Siblings chosen, UnaryOperator<Placement> change) {
    List<Placement> old = chosen.placements(scene.root());
    if (old.isEmpty()) {
      return scene;
    }
    Volume parent = chosen.level().volume(scene.root());
    List<Placement> children = new ArrayList<>(parent.children());
    for (int i = 0; i < old.size(); i++) {
      children.set(chosen.indices().get(i), change.apply(old.get(i)));
    }
    return swapping(new Rewrite(scene), parent, children).apply();
  }

  /** Moves, turns or scales children by a map in their level's coordinates. */
  public static Scene transform(Scene scene, Siblings chosen, Matrix4x3dc map) {
    return change(scene, chosen, child -> Geometry.mapped(child, map));
  }

  /**
   * Sets each child's degrees about x, y and z, and keeps the centre of its box where it is. Throws
   * for a child that is placed by a matrix.
   */
  public static Scene setRotation(Scene scene, Siblings chosen, Vector3dc degrees) {
    return change(
        scene,
        chosen,
        child -> pivoted(child, new Vector3d(0.5), child.transform().scale(), degrees));
  }

  /**
   * Sets each child's scale, and keeps the middle of its base where it is. Throws for a child that
   * is placed by a matrix.
   */
  public static Scene setScale(Scene scene, Siblings chosen, Vector3dc scale) {
    return change(
        scene,
        chosen,
        child -> pivoted(child, new Vector3d(0.5, 0, 0.5), scale, child.transform().rotation()));
  }

  /** The pivot is given in shares of the child's size. */
  private static Placement pivoted(
      Placement child, Vector3dc pivot, Vector3dc scale, Vector3dc degrees) {
    if (child.transform().isMatrix()) {
      throw new SceneException("\"" + child.volume() + "\" is placed by a matrix");
    }
    Vector3d point = pivot.mul(child.volume().size(), new Vector3d());
    Vector3d fixed = Geometry.matrix(child).transformPosition(point, new Vector3d());
    Transform.of(scale, degrees, new Vector3d())
        .toMatrix(new Matrix4x3d())
        .transformPosition(point);
    double reach = Math.max(fixed.length(), point.length());
    Vector3d at = fixed.sub(point);
    at.set(Geometry.tidy(at.x, reach), Geometry.tidy(at.y, reach), Geometry.tidy(at.z, reach));
    return child.withTransform(Transform.of(scale, degrees, at));
  }

  /**
   * Paints children, or with null takes their paint away. A solid's own colour would hide the
   * paint, so the solid loses it; if it is also placed elsewhere, a copy does. The solids inside a
   * group keep theirs.
   */
  public static Scene paint(Scene scene, Siblings chosen, @Nullable Rgb paint) {
    Map<Volume, Integer> hiding = new LinkedHashMap<>();
    for (Placement child : chosen.placements(scene.root())) {
      if (paint != null && child.volume().isSolid() && child.volume().color() != null) {
        hiding.merge(child.volume(), 1, Integer::sum);
      }
    }
    if (hiding.isEmpty()) {
      return change(scene, chosen, child -> child.withPaint(paint));
    }
    // What is left of each count is 0 only if the chosen children are all of its placements.
    scene
        .volumes()
        .values()
        .forEach(
            holder ->
                holder
                    .children()
                    .forEach(
                        child ->
                            hiding.computeIfPresent(child.volume(), (solid, count) -> count - 1)));
    Rewrite rewrite = new Rewrite(scene);
    UniqueNames names = UniqueNames.ofVolumes(scene);
    Map<Volume, Volume> copies = new HashMap<>();
    hiding.forEach(
        (solid, left) -> {
          if (left == 0) {
            rewrite.define(solid, solid.withColor(null));
          } else {
            copies.put(solid, solid.withColor(null).withName(names.take(solid.name())));
          }
        });
    Volume parent = chosen.level().volume(scene.root());
    List<Placement> children = new ArrayList<>(parent.children());
    for (int index : chosen.indices()) {
      Placement child = children.get(index);
      children.set(
          index,
          child.withVolume(copies.getOrDefault(child.volume(), child.volume())).withPaint(paint));
    }
    return rewrite.children(parent, children).apply();
  }

  /** Puts children first or last among their siblings. The last wins where faces are flush. */
  public static Edit reorder(Scene scene, Siblings chosen, boolean last) {
    int count = chosen.placements(scene.root()).size();
    Volume parent = group(scene, chosen.level());
    Set<Integer> moved = new HashSet<>(chosen.indices());
    List<Integer> order = new ArrayList<>(IndexPaths.range(0, parent.children().size()));
    order.sort(Comparator.comparing(index -> moved.contains(index) == last));
    Scene next =
        new Rewrite(scene)
            .children(parent, order.stream().map(parent.children()::get).toList())
            .route(parent, rest -> Rewrite.Redirect.to(order.indexOf(rest.get(0))))
            .apply();
    List<Integer> indices = IndexPaths.range(last ? order.size() - count : 0, count);
    return new Edit(next, IndexPaths.of(scene.root(), chosen.level()), indices, List.of());
  }

  static Volume group(Scene scene, ScenePath level) {
    Volume volume = level.volume(scene.root());
    if (volume.isSolid()) {
      throw new SceneException("\"" + volume + "\" is a solid, which cannot hold anything");
    }
    return volume;
  }

  static Rewrite swapping(Rewrite rewrite, Volume parent, List<Placement> children) {
    return rewrite
        .children(parent, children)
        .route(
            parent,
            rest -> {
              int i = rest.get(0);
              boolean same = children.get(i).volume().equals(parent.children().get(i).volume());
              return new Rewrite.Redirect(1, List.of(i), !same);
            });
  }

  static Rewrite inserting(Scene scene, Volume parent, int position, List<Placement> added) {
    UniqueNames names = UniqueNames.among(parent.children());
    List<Placement> children = new ArrayList<>(parent.children());
    children.addAll(position, added.stream().map(names::take).toList());
    return new Rewrite(scene)
        .children(parent, children)
        .route(
            parent,
            rest -> Rewrite.Redirect.to(rest.get(0) + (rest.get(0) < position ? 0 : added.size())));
  }

  /** The indices must be in rising order. */
  static Rewrite removing(Scene scene, Volume parent, List<Integer> indices) {
    if (indices.isEmpty()) {
      return new Rewrite(scene);
    }
    return new Rewrite(scene)
        .children(parent, without(parent, indices))
        .route(
            parent,
            rest -> {
              int found = Collections.binarySearch(indices, rest.get(0));
              return found >= 0
                  ? Rewrite.Redirect.GONE
                  : Rewrite.Redirect.to(rest.get(0) + found + 1);
            });
  }

  static List<Placement> without(Volume parent, List<Integer> indices) {
    List<Placement> kept = new ArrayList<>();
    for (int i = 0; i < parent.children().size(); i++) {
      if (Collections.binarySearch(indices, i) < 0) {
        kept.add(parent.children().get(i));
      }
    }
    return kept;
  }
}
