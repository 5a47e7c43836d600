package dev.tenfold.editor.internal.kit.view;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the wireframe shows besides the open level. */
public final class ViewOptions {
  /** How many levels below the children are drawn. */
  public final IntegerProperty deeperLevels = new SimpleIntegerProperty(4);

  /**
   * Whether what lies outside the level shows, dimmed in the wireframe and whole in the preview.
   */
  public final BooleanProperty surroundings = new SimpleBooleanProperty(true);

  /** Whether the preview lies behind the wireframe, which then draws only what it must. */
  public final BooleanProperty shaded = new SimpleBooleanProperty();

  /** Whether the boxes of the level's children are drawn over the shaded view. */
  public final BooleanProperty outlines = new SimpleBooleanProperty(true);

  public final BooleanProperty grid = new SimpleBooleanProperty(true);
  public final BooleanProperty tintedFaces = new SimpleBooleanProperty(true);
  public final ObjectProperty<ViewPalette> palette = new SimpleObjectProperty<>(ViewPalette.DARK);

  public void onChange(Runnable listener) {
    Stream.of(deeperLevels, surroundings, shaded, outlines, grid, tintedFaces, palette)
        .forEach(option -> option.addListener((property, old, now) -> listener.run()));
  }
}
