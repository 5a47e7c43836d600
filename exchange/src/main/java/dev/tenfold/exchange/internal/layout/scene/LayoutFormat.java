package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.format.FormatReader;
import dev.tenfold.exchange.internal.format.ImportSource;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads a format whose content is a layout. It is turned into volumes here. */
public interface LayoutFormat extends FormatReader {
  Layout layout(LayoutInput input);

  @Override
  default List<FormatOption<?>> options() {
    return LayoutOptions.ALL;
  }

  @Override
  default boolean streams() {
    return true;
  }

  @Override
  default Scene scene(ImportSource source) {
    try (InputStream stream = source.open()) {
      return new LayoutImport(layout(LayoutInput.unpacking(stream)), source).scene();
    } catch (IOException e) {
      throw new SceneException("cannot read: " + e.getMessage(), e);
    }
  }
}
