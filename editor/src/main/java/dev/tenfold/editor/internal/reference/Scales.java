package dev.tenfold.editor.internal.reference;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.command.Spots;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.model.SceneException;
import java.util.function.DoubleSupplier;
import javafx.geometry.Point2D;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Asks for the scale of a model, and offers 1 unless the model was made in other units. */
final class Scales {
  /** The least share of the level, or of the view, that a model in the scene's units takes. */
  private static final double TINY = 0.02;

  /** The share of the view that a model is scaled to, at most. */
  private static final double HANDY = 0.4;

  private Scales() {}

  /** For a model that stands for the whole level. */
  static DoubleSupplier toFill(Workbench bench, Form form, Vector3dc size) {
    double share = shareOfLevel(bench, size);
    boolean suits = share == 0 || (share >= TINY && share <= 1);
    return ask(bench, form, size, suits ? 1 : roundBelow(1 / share));
  }

  /** For a model that joins what is in view, at a pixel. */
  static DoubleSupplier toPlace(Workbench bench, Form form, Vector3dc size, Point2D pixel) {
    double level = shareOfLevel(bench, size);
    double view = Spots.shareOfView(bench, size, pixel);
    boolean suits = level <= 1 && view <= 1 && Math.max(level, view) >= TINY;
    return ask(bench, form, size, suits ? 1 : roundBelow(1 / Math.max(level, view / HANDY)));
  }

  private static double shareOfLevel(Workbench bench, Vector3dc size) {
    Vector3d shares = size.div(bench.state().volume().size(), new Vector3d());
    return shares.get(shares.maxComponent());
  }

  private static DoubleSupplier ask(Workbench bench, Form form, Vector3dc size, double offered) {
    form.fact("Its size", () -> Words.brief(size, " × "));
    DoubleSupplier typed =
        form.number(
            "Scale",
            offered,
            "Becomes",
            scale -> Words.brief(size.mul(scale, new Vector3d()), " × "));
    form.fact("The level", () -> Words.brief(bench.state().volume().size(), " × "));
    return () -> {
      double scale = typed.getAsDouble();
      if (scale <= 0) {
        throw new SceneException("Scale: must be above 0");
      }
      return scale;
    };
  }

  /** The greatest of 1, 2 and 5 times a power of ten that is at most this. */
  private static double roundBelow(double most) {
    int power = (int) Math.floor(Math.log10(most));
    double digits = most / Math.pow(10, power);
    return Double.parseDouble((digits >= 5 ? 5 : digits >= 2 ? 2 : 1) + "e" + power);
  }
}
