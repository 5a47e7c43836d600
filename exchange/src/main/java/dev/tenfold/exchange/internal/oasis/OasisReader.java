package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.CellName;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.exchange.internal.layout.Layout;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.model.SceneException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file from its START record to its END, and hands the elements to their cell's reader. */
final class OasisReader {
  private static final byte[] MAGIC = "%SEMI-OASIS\r\n".getBytes(StandardCharsets.US_ASCII);

  /** A flag and an offset for each of six tables. A reader from start to end needs none. */
  private static final int TABLE_FIELDS = 12;

  /** In the order of their numbers. */
  private enum RecordType {
    PAD,
    START,
    END,
    CELLNAME,
    NUMBERED_CELLNAME,
    TEXTSTRING,
    NUMBERED_TEXTSTRING,
    PROPNAME,
    NUMBERED_PROPNAME,
    PROPSTRING,
    NUMBERED_PROPSTRING,
    LAYERNAME,
    TEXT_LAYERNAME,
    CELL_BY_NUMBER,
    CELL_BY_NAME,
    XYABSOLUTE,
    XYRELATIVE,
    PLACEMENT,
    GENERAL_PLACEMENT,
    TEXT,
    RECTANGLE,
    POLYGON,
    PATH,
    TRAPEZOID,
    TRAPEZOID_A,
    TRAPEZOID_B,
    CTRAPEZOID,
    CIRCLE,
    PROPERTY,
    LAST_PROPERTY,
    XNAME,
    NUMBERED_XNAME,
    XELEMENT,
    XGEOMETRY,
    CBLOCK
  }

  private static final List<RecordType> TYPES = List.of(RecordType.values());

  private final LayoutInput file;
  private final OasisInput in;
  private final Layout layout = new Layout();
  private final Validation validation = new Validation(MAGIC);
  private final NameTable cellNames = new NameTable("CELLNAME", layout);
  private final NameTable textStrings = new NameTable("TEXTSTRING", layout);
  private final NameTable propertyNames = new NameTable("PROPNAME", layout);
  private final NameTable propertyStrings = new NameTable("PROPSTRING", layout);
  private final Map<Long, CellName> cellsByNumber = new HashMap<>();
  private @Nullable OasisCellReader cell;

  private OasisReader(LayoutInput file, OasisInput in) {
    this.file = file;
    this.in = in;
  }

  static Layout read(LayoutInput file) {
    try (OasisInput in = new OasisInput(file)) {
      OasisReader reader = new OasisReader(file, in);
      try {
        reader.readRecords();
      } catch (SceneException e) {
        throw e.at(LayoutInput.place(in.recordOffset()));
      }
      reader.resolveNames();
      return reader.layout;
    }
  }

  private void readRecords() {
    for (byte expected : MAGIC) {
      if (file.isAtEnd() || file.nextByte() != expected) {
        throw new SceneException("this is not OASIS, whose first bytes say SEMI-OASIS");
      }
    }
    file.observe(validation);
    boolean tablesAtEnd = readStart();
    for (RecordType type = nextRecord(); type != RecordType.END; type = nextRecord()) {
      take(type);
    }
    if (in.isInBlock()) {
      throw new SceneException("a compressed block holds the END record");
    }
    skipIntegers(tablesAtEnd ? TABLE_FIELDS : 0);
    in.skipString();
    long scheme = in.unsigned();
    file.observe(null);
    validation.check(scheme, in);
    file.finish();
  }

  /** Returns whether the tables' offsets are in the END record. */
  private boolean readStart() {
    if (nextRecord() != RecordType.START) {
      throw new SceneException("the first record is not START");
    }
    String version = in.name();
    if (!version.equals("1.0")) {
      throw new SceneException(
          "the version is " + SafeNames.quoted(version) + ", and only 1.0 is known");
    }
    layout.setMicronsAUnit(1 / in.real());
    boolean tablesAtEnd = in.unsigned() != 0;
    skipIntegers(tablesAtEnd ? 0 : TABLE_FIELDS);
    return tablesAtEnd;
  }

  private RecordType nextRecord() {
    long number = in.nextRecord();
    if (number >= TYPES.size()) {
      throw new SceneException("there is no record of type " + number + "; the file is damaged");
    }
    return TYPES.get((int) number);
  }

  private void take(RecordType type) {
    switch (type) {
      case PAD, LAST_PROPERTY -> {}
      case START, END -> throw new SceneException("a second START record");
      case CELLNAME, NUMBERED_CELLNAME ->
          cellNames.define(in.name(), type == RecordType.NUMBERED_CELLNAME, in);
      case TEXTSTRING, NUMBERED_TEXTSTRING ->
          defineUnread(textStrings, type == RecordType.NUMBERED_TEXTSTRING);
      case PROPNAME, NUMBERED_PROPNAME ->
          defineUnread(propertyNames, type == RecordType.NUMBERED_PROPNAME);
      case PROPSTRING, NUMBERED_PROPSTRING ->
          defineUnread(propertyStrings, type == RecordType.NUMBERED_PROPSTRING);
      case LAYERNAME, TEXT_LAYERNAME -> readLayerName(type == RecordType.LAYERNAME);
      case CELL_BY_NUMBER, CELL_BY_NAME -> {
        CellName name = readCellName(type == RecordType.CELL_BY_NUMBER);
        cell = new OasisCellReader(in, layout, layout.addCell(name, in.recordOffset()));
      }
      case XYABSOLUTE, XYRELATIVE -> cell().setRelative(type == RecordType.XYRELATIVE);
      case PLACEMENT, GENERAL_PLACEMENT ->
          cell().placement(type == RecordType.GENERAL_PLACEMENT, this::readCellName);
      case TEXT -> cell().text(textStrings);
      case RECTANGLE -> cell().rectangle();
      case POLYGON -> cell().polygon();
      case PATH -> cell().path();
      case TRAPEZOID, TRAPEZOID_A, TRAPEZOID_B ->
          cell().trapezoid(type != RecordType.TRAPEZOID_B, type != RecordType.TRAPEZOID_A);
      case CTRAPEZOID -> cell().compactTrapezoid();
      case CIRCLE -> cell().circle();
      case PROPERTY -> skipProperty();
      case XNAME, NUMBERED_XNAME, XELEMENT -> {
        in.skipInteger();
        in.skipString();
        skipIntegers(type == RecordType.NUMBERED_XNAME ? 1 : 0);
      }
      case XGEOMETRY -> cell().privateGeometry();
      case CBLOCK -> in.enterBlock();
    }
  }

  private OasisCellReader cell() {
    if (cell == null) {
      throw new SceneException("an element comes before any CELL record");
    }
    return cell;
  }

  private CellName readCellName(boolean byNumber) {
    return byNumber
        ? cellsByNumber.computeIfAbsent(cellNames.use(in), number -> new CellName(""))
        : new CellName(in.name());
  }

  /** Texts and properties are not drawn, so only their numbers are kept. */
  private void defineUnread(NameTable table, boolean hasNumber) {
    in.skipString();
    table.define("", hasNumber, in);
  }

  private void readLayerName(boolean ofShapes) {
    String name = in.name();
    long[] layers = readInterval();
    long[] datatypes = readInterval();
    if (ofShapes) {
      layout.nameLayers(
          name, new LayerKey(layers[0], datatypes[0]), new LayerKey(layers[1], datatypes[1]));
    }
  }

  /** Its first and its last number. */
  private long[] readInterval() {
    long type = in.unsigned();
    if (type > 4) {
      throw new SceneException("there is no interval of type " + type);
    }
    long first = type >= 2 ? in.unsigned() : 0;
    long last = type == 1 || type == 4 ? in.unsigned() : type == 3 ? first : Long.MAX_VALUE;
    return new long[] {first, last};
  }

  /** Its info byte is UUUUVCNS: the count of values, whether to use the last ones, and its name. */
  private void skipProperty() {
    int info = in.nextByte();
    if ((info & 0x06) == 0x06) {
      propertyNames.use(in);
    } else if ((info & 0x04) != 0) {
      in.skipString();
    }
    if ((info & 0x08) == 0) {
      for (long left = info >> 4 == 15 ? in.unsigned() : info >> 4; left > 0; left--) {
        skipPropertyValue(in.unsigned());
      }
    }
  }

  /** After the reals come two kinds of integer, three of string, and three of a string's number. */
  private void skipPropertyValue(long type) {
    if (OasisInput.isRealType(type)) {
      in.real(type);
    } else if (type <= 9) {
      in.skipInteger();
    } else if (type <= 12) {
      in.skipString();
    } else if (type <= 15) {
      propertyStrings.use(in);
    } else {
      throw new SceneException("there is no property value of type " + type);
    }
  }

  private void skipIntegers(int count) {
    for (int i = 0; i < count; i++) {
      in.skipInteger();
    }
  }

  private void resolveNames() {
    List.of(cellNames, textStrings, propertyNames, propertyStrings).forEach(NameTable::checkUses);
    cellsByNumber.forEach((number, name) -> name.resolve(cellNames.name(number)));
  }
}
