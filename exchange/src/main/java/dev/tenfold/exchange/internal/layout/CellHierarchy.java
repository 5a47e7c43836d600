package dev.tenfold.exchange.internal.layout;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.model.SceneException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A layout's cells by name, once it is known that none holds itself. */
public final class CellHierarchy {
  /** KLayout notes here where its cells came from, by references that place nothing. */
  private static final String CONTEXT_CELL = "$$$CONTEXT_INFO$$$";

  private static final int MOST_LEVELS = 1000;
  private static final int MOST_NAMES_OF_A_CYCLE = 8;

  /** Absolute values make a cell differ from use to use. It may do so this often in all. */
  private static final int MOST_VARIANTS = 10_000;

  /** A cell, and the orientation in which it ends up, as far as that changes it. */
  public record CellVariant(LayoutCell cell, Orientation outer) {}

  private final Map<String, LayoutCell> cells = new LinkedHashMap<>();
  private final Map<LayoutCell, Facts> facts = new HashMap<>();
  private final Set<LayoutCell> used = new HashSet<>();
  private final Set<LayoutCell> path = new LinkedHashSet<>();

  /** What holds for a cell with all that is below it. */
  private record Facts(Envelope bounds, int levels, boolean hasAbsolutes) {}

  public CellHierarchy(Layout layout) {
    for (LayoutCell cell : layout.cells()) {
      String name = cell.name.text();
      if (!name.equals(CONTEXT_CELL) && cells.put(name, cell) != null) {
        throw new SceneException("the cell " + SafeNames.quoted(name) + " is defined twice")
            .at(LayoutInput.place(cell.offset));
      }
    }
    cells.values().forEach(this::facts);
  }

  public Collection<LayoutCell> cells() {
    return cells.values();
  }

  /** Null for a cell that is never defined. */
  public @Nullable LayoutCell find(String name) {
    return cells.get(name);
  }

  /** The cells that no other uses, the largest first. */
  public List<LayoutCell> tops() {
    return cells.values().stream()
        .filter(cell -> !used.contains(cell))
        .sorted(Comparator.comparingDouble(cell -> -bounds(cell).getArea()))
        .toList();
  }

  /** Of the shapes on all layers, in database units, were nothing absolute. */
  public Envelope bounds(LayoutCell cell) {
    return facts(cell).bounds;
  }

  /** The same for a cell that is the root, where what is absolute in it has its final size. */
  public Envelope boundsAsRoot(LayoutCell cell) {
    return bounds(cell, Orientation.UPRIGHT, new HashMap<>());
  }

  private Envelope bounds(LayoutCell cell, Orientation outer, Map<CellVariant, Envelope> known) {
    CellVariant variant = variant(cell, outer, known.size());
    Envelope bounds = hasAbsolutes(cell) ? known.get(variant) : bounds(cell);
    if (bounds == null) {
      bounds = cell.shapeBounds(outer.magnification());
      for (CellReference reference : cell.references) {
        LayoutCell child = find(reference.cell().text());
        if (child != null) {
          Orientation turn = reference.within(outer);
          Envelope below =
              hasAbsolutes(child) ? bounds(child, outer.times(turn), known) : bounds(child);
          bounds.expandToInclude(
              reference.grid().spread(turn.map(below, reference.x(), reference.y())));
        }
      }
      known.put(variant, bounds);
    }
    return bounds;
  }

  /** Throws if the variants that have been made are too many. */
  public CellVariant variant(LayoutCell cell, Orientation outer, int made) {
    if (made > cells.size() + MOST_VARIANTS) {
      throw new SceneException(
          "absolute angles and magnifications make over "
              + MOST_VARIANTS
              + " variants of cells, which is the limit");
    }
    return new CellVariant(cell, outer);
  }

  /** Whether a width, a magnification or an angle in it or below is absolute. */
  public boolean hasAbsolutes(LayoutCell cell) {
    return facts(cell).hasAbsolutes;
  }

  private Facts facts(LayoutCell cell) {
    Facts known = facts.get(cell);
    if (known == null) {
      path.add(cell);
      known = survey(cell);
      path.remove(cell);
      facts.put(cell, known);
    }
    return known;
  }

  private Facts survey(LayoutCell cell) {
    Envelope bounds = cell.shapeBounds(1);
    int levels = 0;
    boolean absolutes = cell.hasAbsolutePaths();
    for (CellReference reference : cell.references) {
      LayoutCell child = find(reference.cell().text());
      if (child != null) {
        check(!path.contains(child), reference, () -> "a cell holds itself: " + cycle(child));
        check(path.size() <= MOST_LEVELS, reference, CellHierarchy::tooDeep);
        Facts below = facts(child);
        check(below.levels < MOST_LEVELS, reference, CellHierarchy::tooDeep);
        used.add(child);
        levels = Math.max(levels, below.levels + 1);
        absolutes |=
            below.hasAbsolutes || reference.absoluteAngle() || reference.absoluteMagnification();
        Envelope first = reference.orientation().map(below.bounds, reference.x(), reference.y());
        bounds.expandToInclude(reference.grid().spread(first));
        check(
            bounds.maxExtent() < 1e30,
            reference,
            () -> "the cell is magnified beyond any real size");
      }
    }
    return new Facts(bounds, levels, absolutes);
  }

  private static String tooDeep() {
    return "cells are nested over " + MOST_LEVELS + " deep, which is the limit";
  }

  private static void check(boolean holds, CellReference reference, Supplier<String> fault) {
    if (!holds) {
      throw new SceneException(fault.get()).at(LayoutInput.place(reference.offset()));
    }
  }

  private String cycle(LayoutCell first) {
    List<String> names =
        path.stream()
            .dropWhile(cell -> !cell.equals(first))
            .map(cell -> SafeNames.quoted(cell.name.text()))
            .toList();
    int shown = Math.min(names.size(), MOST_NAMES_OF_A_CYCLE);
    return String.join(" > ", names.subList(0, shown))
        + (shown < names.size() ? " > ... > " : " > ")
        + names.get(0);
  }
}
