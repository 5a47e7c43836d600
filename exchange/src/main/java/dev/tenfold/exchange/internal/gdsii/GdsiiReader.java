package dev.tenfold.exchange.internal.gdsii;

import dev.tenfold.exchange.internal.layout.CellName;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutCell;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.model.SceneException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a library's structures. Records that say nothing about shapes are passed over. */
final class GdsiiReader {
  private final GdsiiRecord current;
  private final Layout layout = new Layout();
  private final Map<String, LayoutCell> cells = new HashMap<>();
  private final GdsiiElement element = new GdsiiElement(layout);
  private boolean inStructure;
  private @Nullable LayoutCell cell;

  private GdsiiReader(LayoutInput input) {
    current = new GdsiiRecord(input);
  }

  static Layout read(LayoutInput input) {
    GdsiiReader reader = new GdsiiReader(input);
    try {
      while (reader.current.next() != GdsiiRecord.ENDLIB) {
        reader.take();
      }
      require(!reader.inStructure, "the library ends inside a structure");
      input.finish();
    } catch (SceneException e) {
      throw e.at(LayoutInput.place(reader.current.offset));
    }
    return reader.layout;
  }

  private void take() {
    switch (current.type) {
      case GdsiiRecord.UNITS -> layout.setMicronsAUnit(1e6 * current.real(1));
      case GdsiiRecord.BGNSTR -> {
        require(!inStructure, "a structure begins inside another");
        inStructure = true;
      }
      case GdsiiRecord.STRNAME -> {
        require(inStructure && cell == null, "a STRNAME record is not at a structure's start");
        // Files that were joined hold a cell twice. Layout editors add the two up.
        cell =
            cells.computeIfAbsent(
                current.text(), name -> layout.addCell(new CellName(name), current.offset));
      }
      case GdsiiRecord.ENDSTR -> {
        require(cell != null, "a structure ends that has not begun, or has no name");
        inStructure = false;
        cell = null;
      }
      default -> {
        if (GdsiiElement.startsWith(current.type)) {
          require(cell != null, "an element is outside any named structure");
          element.read(current, Objects.requireNonNull(cell));
        } else {
          require(
              current.type != GdsiiRecord.XY && current.type != GdsiiRecord.ENDEL,
              "an element's record is outside any element");
        }
      }
    }
  }

  static void require(boolean holds, String fault) {
    if (!holds) {
      throw new SceneException(fault);
    }
  }
}
