package dev.tenfold.renderer;

import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.renderer.internal.filter.NamedWeighting;
import dev.tenfold.renderer.internal.filter.WeightTable;
import dev.tenfold.renderer.internal.filter.Weighting;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a pixel weighs what is visible round its centre. It is integrated over the visible fragments,
 * and so sees past the frame's edge where it is wider than a pixel.
 */
public final class Filter implements Serializable {
  private static final long serialVersionUID = 1;

  /** The plain mean over the pixel's square. */
  public static final Filter BOX = new Filter(NamedWeighting.BOX);

  final Weighting weighting;

  private Filter(Weighting weighting) {
    this.weighting = weighting;
  }

  /** Every filter that has a name. */
  public static List<Filter> all() {
    return Stream.of(NamedWeighting.values()).map(Filter::new).toList();
  }

  /**
   * The filter of this name, in either letter case. Bunker's A, C, E and F are sinc, tent, cone and
   * box. Throws, listing the known ones, if there is none.
   */
  public static Filter named(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    String wanted =
        Map.of("a", "sinc", "c", "tent", "e", "cone", "f", "box").getOrDefault(key, key);
    for (Filter filter : all()) {
      if (filter.name().equalsIgnoreCase(wanted)) {
        return filter;
      }
    }
    throw new SceneException(
        ("no filter \"" + name + "\"; the filters are ")
            + String.join(", ", all().stream().map(Filter::name).toList()));
  }

  /**
   * Reads a table of weights: rows of numbers, the top one first, at any scale. They span two
   * pixels each way, unless a line says {@code pixels WxH}.
   */
  public static Filter read(Path table) {
    byte[] bytes = AtomicFile.read(table);
    try {
      return new Filter(WeightTable.parse(bytes));
    } catch (SceneException e) {
      throw e.at(table.toString());
    }
  }

  /** Its name, or "table". */
  public String name() {
    return weighting instanceof WeightTable ? "table" : weighting.toString();
  }

  /** The width in pixels of the rectangle round a pixel's centre that it weighs. */
  public int width() {
    return weighting.width();
  }

  public int height() {
    return weighting.height();
  }

  /** The weight, at no set scale, of the point this far right of a pixel's centre and below it. */
  public double weight(double x, double y) {
    return 2 * Math.abs(x) <= width() && 2 * Math.abs(y) <= height() ? weighting.at(x, y) : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Filter filter && weighting.equals(filter.weighting);
  }

  @Override
  public int hashCode() {
    return weighting.hashCode();
  }

  /** Its name, or all of a table's weights. */
  @Override
  public String toString() {
    return weighting.toString();
  }
}
