package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.exchange.internal.layout.scene.LayoutFormat;
import java.util.List;

/** OASIS in. */
public final class OasisFormat implements LayoutFormat {
  @Override
  public List<String> endings() {
    return List.of(".oas", ".oasis", ".oas.gz", ".oasis.gz");
  }

  @Override
  public Layout layout(LayoutInput input) {
    return OasisReader.read(input);
  }
}
