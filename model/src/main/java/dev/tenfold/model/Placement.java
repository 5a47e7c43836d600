package dev.tenfold.model;

import org.jspecify.annotations.Nullable;

/**
 * One use of a volume inside a group.
 *
 * @param name unique among siblings, without {@code /} and not all digits
 * @param paint the colour of the solids below that have neither their own nor a nearer paint
 */
public record Placement(
    Volume volume, Transform transform, @Nullable String name, @Nullable Rgb paint) {
  public Placement {
    if (name != null
        && (Checks.name(name).isEmpty() || name.contains("/") || ScenePath.isIndex(name))) {
      throw new SceneException(
          "the name \"" + name + "\" must not be empty, hold a / or be all digits");
    }
  }

  /** A placement with no name and no paint. */
  public static Placement of(Volume volume, Transform transform) {
    return new Placement(volume, transform, null, null);
  }

  public Placement withVolume(Volume volume) {
    return new Placement(volume, transform, name, paint);
  }

  public Placement withTransform(Transform transform) {
    return new Placement(volume, transform, name, paint);
  }

  public Placement withName(@Nullable String name) {
    return new Placement(volume, transform, name, paint);
  }

  public Placement withPaint(@Nullable Rgb paint) {
    return new Placement(volume, transform, name, paint);
  }
}
