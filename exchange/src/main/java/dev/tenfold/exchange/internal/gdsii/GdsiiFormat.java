package dev.tenfold.exchange.internal.gdsii;

import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.exchange.internal.layout.scene.LayoutFormat;
import java.util.List;

/** GDSII in. */
public final class GdsiiFormat implements LayoutFormat {
  @Override
  public List<String> endings() {
    return List.of(".gds", ".gds2", ".gdsii", ".gds.gz", ".gds2.gz", ".gdsii.gz");
  }

  @Override
  public Layout layout(LayoutInput input) {
    return GdsiiReader.read(input);
  }
}
