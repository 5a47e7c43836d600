package dev.tenfold.exchange;

import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.format.MeshOptions;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.model.SceneException;

/** How another program's file becomes volumes. */
public final class ImportOptions {
  /** Meshes with their normals, colours and images; and boxes where the faces close one. */
  public static final ImportOptions DEFAULT = new ImportOptions(OptionValues.NONE);

  final OptionValues values;

  private ImportOptions(OptionValues values) {
    this.values = values;
  }

  /**
   * Any option that the command takes for a file, as it is written there: {@code with("--crease",
   * "45")}. A flag's value is "true".
   *
   * @throws SceneException if no format has the option, or it cannot have this value
   */
  public ImportOptions with(String option, String value) {
    return new ImportOptions(values.with(FormatRegistry.READERS.option(option), value));
  }

  /** Whether all is made of boxes, flat and with one colour a face, as in Rubin's paper. */
  public ImportOptions withBoxes(boolean boxes) {
    return new ImportOptions(values.with(MeshOptions.BOXES, Boolean.toString(boxes)));
  }

  /**
   * Faces without normals are shaded smoothly where they meet at up to this angle, from 0 to 180
   * degrees. The default is 30, but 0 in a file that tells smooth from flat.
   */
  public ImportOptions withCrease(double degrees) {
    return new ImportOptions(values.with(MeshOptions.CREASE, Double.toString(degrees)));
  }
}
