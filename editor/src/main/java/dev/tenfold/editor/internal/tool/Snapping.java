package dev.tenfold.editor.internal.tool;

import dev.tenfold.editor.internal.view.Grid;
import java.math.BigDecimal;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** What drags snap to. Holding Ctrl sets all of it aside. */
public final class Snapping {
  public final BooleanProperty toGrid = new SimpleBooleanProperty(true);
  public final BooleanProperty toFaces = new SimpleBooleanProperty(true);

  /** The grid's step in the level's units, or 0 for one that follows the zoom. */
  public final DoubleProperty step = new SimpleDoubleProperty(0);

  /** The grid's step where one pixel is this long. */
  public double stepFor(double pixel) {
    return step.get() > 0 ? step.get() : Grid.roundStep(6 * pixel);
  }

  /** The nearest multiple of a step, as the short decimal that it is. */
  public static double round(double value, double step) {
    return BigDecimal.valueOf(Math.rint(value / step))
        .multiply(BigDecimal.valueOf(step))
        .doubleValue();
  }
}
