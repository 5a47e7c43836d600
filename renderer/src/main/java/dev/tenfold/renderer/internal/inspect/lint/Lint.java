package dev.tenfold.renderer.internal.inspect.lint;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import dev.tenfold.model.VolumeOrder;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.internal.inspect.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3dc;

/** Finds what would make a valid scene fade badly, or cost more than it need. */
public final class Lint {
  /** A group vanishes if it is this many pixels long when most of its contents are gone. */
  private static final double NOTICED_PIXELS = 4;

  /** The share of the contents' area that counts as most. */
  private static final double MOST = 0.75;

  /** Contents that cover less of a box than this are too sparse to be missed, or to fill it. */
  private static final double SPARSE = 0.2;

  /** A box is loose if the one fitted round its children has less than this share of its area. */
  private static final double LOOSE = 0.5;

  private final Map<Volume, Use> uses;
  private final GroupColors colors = new GroupColors();
  private final List<Warning> warnings = new ArrayList<>();

  /** For each group, the most that its contents can cover of its box, over all directions. */
  private final Map<Volume, Double> coverage = new HashMap<>();

  /** A child's longest edge, and the most area that it can show. */
  private record Part(double edge, double area) {}

  private Lint(Scene scene) {
    uses = Use.all(scene.root());
  }

  /** All warnings, by kind and then from the root down. */
  public static List<Warning> of(Scene scene) {
    Lint lint = new Lint(scene);
    for (Volume volume : VolumeOrder.childrenFirst(List.of(scene.root()))) {
      if (!volume.isSolid()) {
        lint.checkGroup(Objects.requireNonNull(lint.uses.get(volume)));
      }
    }
    lint.checkUnused(scene);
    lint.warnings.sort(
        Comparator.comparing(Warning::kind)
            .thenComparingInt(
                warning -> warning.path() == null ? 0 : warning.path().steps().size()));
    return List.copyOf(lint.warnings);
  }

  private void checkGroup(Use group) {
    List<Placement> inside = checkOutside(group);
    List<Part> parts = inside.stream().map(child -> part(group, child)).toList();
    double contents = parts.stream().mapToDouble(Part::area).sum();
    double box = Boxes.area(group.shape, group.volume.size());
    coverage.put(group.volume, Math.min(1, contents / box));
    if (!(contents > 0 && Double.isFinite(box))) {
      return;
    }
    double fitted = Boxes.area(group.shape, Boxes.fitted(inside, group.volume.size()));
    if (contents >= SPARSE * fitted) {
      checkVanishing(group, parts, contents);
    }
    if (group.fadesOnItsOwn()) {
      checkLoose(group, fitted / box);
      // Fitting the box mends what only the looseness causes.
      checkPopping(group, contents / (fitted < LOOSE * box ? fitted : box), contents / box);
    }
    checkColor(group);
  }

  private Part part(Use group, Placement child) {
    double[] m = group.placed(child);
    Vector3dc size = child.volume().size();
    double area = Boxes.area(m, size) * coverage.getOrDefault(child.volume(), 1.0);
    return new Part(Boxes.longestEdge(m, size), area);
  }

  /** Returns the children that are not outside. */
  private List<Placement> checkOutside(Use group) {
    List<Placement> children = group.volume.children();
    List<Placement> inside = new ArrayList<>();
    int first = -1;
    for (int i = 0; i < children.size(); i++) {
      if (!Boxes.isOutside(children.get(i), group.volume.size())) {
        inside.add(children.get(i));
      } else if (first < 0) {
        first = i;
      }
    }
    if (first >= 0) {
      Use child = group.child(first);
      int more = children.size() - inside.size() - 1;
      String others = more == 0 ? "" : " (and so do " + more + " more of its children)";
      warnings.add(
          child.warn(
              Warning.Kind.OUTSIDE,
              (quoted(child) + " lies wholly outside " + quoted(group))
                  + (others + ", and is never drawn"),
              "move it inside, enlarge " + quoted(group) + ", or delete it"));
    }
    return inside;
  }

  private void checkVanishing(Use group, List<Part> parts, double contents) {
    double edge = 0;
    double gone = 0;
    for (Part part : parts.stream().sorted(Comparator.comparingDouble(Part::edge)).toList()) {
      if (gone < MOST * contents) {
        edge = part.edge;
        gone += part.area;
      }
    }
    double pixels = Fade.PAPER.low() * Boxes.longestEdge(group.shape, group.volume.size()) / edge;
    if (pixels >= NOTICED_PIXELS) {
      warnings.add(
          group.warn(
              Warning.Kind.VANISHES,
              ("under --fade paper, " + quoted(group) + " loses most of its " + parts.size())
                  + (" children while it is still " + Words.number(pixels) + " pixels long"),
              "subdivide it into levels of about five children, or keep to --fade measured"));
    }
  }

  private void checkLoose(Use group, double share) {
    if (share < LOOSE) {
      warnings.add(
          group.warn(
              Warning.Kind.LOOSE,
              ("the box of " + quoted(group) + " has " + Words.number(1 / share))
                  + " times the area of one fitted round its children",
              "fit the box to its children"));
    }
  }

  private void checkPopping(Use group, double ofFitted, double ofBox) {
    if (ofFitted < SPARSE) {
      warnings.add(
          group.warn(
              Warning.Kind.POPS,
              ("under --fade paper, " + quoted(group) + " turns into a solid box, of which its")
                  + (" contents cover at most " + Words.percent(ofBox)),
              "delete this level or regroup its children more tightly, or keep to --fade measured"));
    }
  }

  private void checkColor(Use group) {
    Rgb set = group.volume.color();
    if (set != null) {
      colors
          .betterThan(set, group)
          .map(
              seen ->
                  group.warn(
                      Warning.Kind.COLOR,
                      (quoted(group) + " fades into " + set.toHex())
                          + (", but its contents look " + seen.toHex()),
                      "take its color away, or set it to " + seen.toHex()))
          .ifPresent(warnings::add);
    }
  }

  private void checkUnused(Scene scene) {
    for (Volume volume : scene.volumes().values()) {
      if (!uses.containsKey(volume)) {
        String problem = "the root does not use \"" + volume + "\"";
        warnings.add(
            new Warning(
                Warning.Kind.UNUSED, volume.name(), null, problem, "place it, or delete it"));
      }
    }
  }

  private static String quoted(Use use) {
    return "\"" + use.volume + "\"";
  }
}
