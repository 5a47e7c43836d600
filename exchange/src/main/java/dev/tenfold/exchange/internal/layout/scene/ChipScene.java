package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import dev.tenfold.model.VolumeOrder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Envelope;

/**
 * A scene that is known to be a chip, in µm. The names of its volumes say so, and therefore it
 * still is one after it has been edited or saved: an unplaced "ROOT window X0,Y0,X1,Y1" has the
 * size of the uncut root, and each solid is called "layer LABEL", with a number if it is a prism.
 */
public final class ChipScene {
  public static final double METRES_A_UNIT = 1e-6;

  static final String OBLIQUE = "oblique";
  static final String TOP = "top";
  public static final String SECTION = "section";

  static final String LAYER = "layer ";
  static final String NUMBER = " #";

  private static final String WINDOW = " window ";

  /** Before the name of a solid, for the empty group that takes its place. */
  private static final String HIDDEN = "hidden ";

  private static final String DECIMAL = "(-?\\d{1,40}(?:\\.\\d{1,60})?)";
  private static final Pattern CORNERS =
      Pattern.compile(String.join(",", Collections.nCopies(4, DECIMAL)));
  private static final Pattern POINT =
      Pattern.compile(
          "\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*,\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*");

  /** A layer as the scene has it. */
  public record ChipLayer(String label, Rgb color, boolean shown) {}

  private final Scene scene;
  private final Vector3dc whole;
  private final double west;
  private final double north;

  private ChipScene(Scene scene, Vector3dc whole, double west, double north) {
    this.scene = scene;
    this.whole = whole;
    this.west = west;
    this.north = north;
  }

  public static Optional<ChipScene> of(Scene scene) {
    String start = scene.root().name() + WINDOW;
    for (Volume volume : scene.volumes().values()) {
      Matcher corners =
          volume.name().startsWith(start)
              ? CORNERS.matcher(volume.name().substring(start.length()))
              : null;
      if (corners != null && corners.matches()) {
        return Optional.of(
            new ChipScene(
                scene,
                volume.size(),
                Double.parseDouble(corners.group(1)),
                Double.parseDouble(corners.group(4))));
      }
    }
    return Optional.empty();
  }

  static Volume windowMarker(Volume root, Envelope window) {
    return Volume.group(root.name() + WINDOW + text(window), root.size(), List.of());
  }

  static String text(Envelope window) {
    return LayoutFacts.corners(window).stream()
        .map(BigDecimal::toPlainString)
        .collect(Collectors.joining(","));
  }

  /** The size of the root before any cut. */
  public Vector3dc wholeSize() {
    return whole;
  }

  /** The layout's x at one of the root's, or its y at the root's z. Heights stay as they are. */
  public double inLayout(int axis, double value) {
    return axis == 0 ? west + value : axis == 2 ? north - value : value;
  }

  /**
   * The scene with its views of the whole chip, unless they were changed, for this shape of
   * picture.
   */
  public Scene fittedTo(double aspect) {
    Map<String, Camera> cameras = new LinkedHashMap<>(scene.cameras());
    cameras.replace(
        TOP, ChipCameras.top(whole, ChipCameras.STORED_ASPECT), ChipCameras.top(whole, aspect));
    cameras.replace(
        OBLIQUE,
        ChipCameras.oblique(whole, ChipCameras.STORED_ASPECT),
        ChipCameras.oblique(whole, aspect));
    return scene.withCameras(cameras);
  }

  /** The scene as a camera wants it: for the section, without all that lies south of its target. */
  public Scene seenBy(String camera) {
    Camera section = camera.equals(SECTION) ? scene.cameras().get(SECTION) : null;
    double z = section != null && section.in().equals(ScenePath.ROOT) ? section.target().z() : 0;
    return z > 0 && z < whole.z()
        ? cutTo(new Vector3d(scene.root().size()).setComponent(2, z))
        : scene;
  }

  /** The scene with a root of this size, whose east, top and south sides cut the chip. */
  public Scene cutTo(Vector3dc size) {
    return replacing(Map.of(scene.root(), scene.root().withSize(size)));
  }

  /** A close view of a point of the layout, given as "X,Y" in µm; nothing for any other text. */
  public Optional<Camera> closeUp(String point) {
    Matcher numbers = POINT.matcher(point);
    if (!numbers.matches()) {
      return Optional.empty();
    }
    double x = LineScanner.finite(numbers.group(1)) - west;
    double z = north - LineScanner.finite(numbers.group(2));
    if (x < 0 || x > whole.x() || z < 0 || z > whole.z()) {
      Envelope window = new Envelope(west, west + whole.x(), north - whole.z(), north);
      throw new SceneException(
          "the point " + point.strip() + " lies outside the window " + text(window));
    }
    double height = Math.min(2 * whole.y(), Math.max(whole.x(), whole.z()) / 2);
    return Optional.of(
        ChipCameras.closeUp(
            new Vector3d(x, whole.y() / 2, z), ChipCameras.toward(20, 65), height, 30));
  }

  /** From the lowest up. */
  public List<ChipLayer> layers() {
    Map<String, ChipLayer> layers = new LinkedHashMap<>();
    for (Volume solid : solids()) {
      Rgb color = Objects.requireNonNullElse(solid.color(), Rgb.GREY);
      boolean shown = !scene.volumes().containsKey(HIDDEN + solid.name());
      layers.putIfAbsent(label(solid), new ChipLayer(label(solid), color, shown));
    }
    return List.copyOf(layers.values());
  }

  /** The scene with just these layers shown. The solids of the others wait in its library. */
  public Scene showing(Set<String> labels) {
    Map<Volume, Volume> swaps = new HashMap<>();
    for (Volume solid : solids()) {
      Volume gap = scene.volumes().get(HIDDEN + solid.name());
      if (gap != null && labels.contains(label(solid))) {
        swaps.put(gap, solid);
      } else if (gap == null && !labels.contains(label(solid))) {
        swaps.put(solid, Volume.group(HIDDEN + solid.name(), solid.size(), List.of()));
      }
    }
    return replacing(swaps);
  }

  private List<Volume> solids() {
    return scene.volumes().values().stream()
        .filter(volume -> volume.isSolid() && volume.name().startsWith(LAYER))
        .toList();
  }

  private static String label(Volume solid) {
    return solid.name().substring(LAYER.length()).replaceFirst(NUMBER + "\\d+$", "");
  }

  /** Every solid stays in the library, in its place in the order. */
  private Scene replacing(Map<Volume, Volume> swaps) {
    if (swaps.isEmpty()) {
      return scene;
    }
    Map<Volume, Volume> changed = new HashMap<>(swaps);
    for (Volume group : VolumeOrder.childrenFirst(scene.volumes().values())) {
      if (!changed.containsKey(group)
          && group.childVolumes().stream().anyMatch(changed::containsKey)) {
        List<Placement> children = new ArrayList<>(group.children());
        children.replaceAll(
            child ->
                changed.containsKey(child.volume())
                    ? child.withVolume(changed.get(child.volume()))
                    : child);
        changed.put(group, group.withChildren(children));
      }
    }
    Set<Volume> library = new LinkedHashSet<>();
    for (Volume volume : scene.volumes().values()) {
      if (volume.isSolid()) {
        library.add(volume);
      }
      library.add(changed.getOrDefault(volume, volume));
    }
    return Scene.of(changed.getOrDefault(scene.root(), scene.root()), library)
        .withTextures(scene.textures().values())
        .withLighting(scene.lighting())
        .withOcclusion(scene.occlusion())
        .withCameras(scene.cameras())
        .withFilms(scene.films());
  }
}
