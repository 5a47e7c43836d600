package dev.tenfold.exchange.internal.layout.stack;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The colours and names in a KLayout .lyp file. Of several tabs, the first counts. */
final class LayerProperties {
  /** Such as "68/20@1", "met1 68/20", "'M 1' (8/0)@*" or "68/*". */
  private static final Pattern SOURCE =
      Pattern.compile("(?:(.{0,200}?)[\\s(]+)??(\\d{1,18})(?:/(\\d{1,18}|\\*))?\\)?(?:\\s*@.*)?");

  /** In place of a datatype. */
  private static final long ANY = -1;

  private record Look(String name, @Nullable Rgb color, boolean visible) {}

  private final Map<LayerKey, Look> looks = new HashMap<>();

  private LayerProperties() {}

  static LayerProperties read(Path file) {
    byte[] bytes = AtomicFile.read(file);
    try {
      Node tab = parse(bytes).getElementsByTagName("layer-properties").item(0);
      if (!(tab instanceof Element first)) {
        throw new SceneException("it has no <layer-properties>, as a .lyp file of KLayout has");
      }
      LayerProperties properties = new LayerProperties();
      NodeList sources = first.getElementsByTagName("source");
      for (int i = 0, count = sources.getLength(); i < count; i++) {
        properties.add(sources.item(i).getParentNode());
      }
      return properties;
    } catch (SAXException | IOException e) {
      String line = e instanceof SAXParseException at ? ": line " + at.getLineNumber() : "";
      throw new SceneException(SafeNames.plain(file + line + ": " + e.getMessage()), e);
    } catch (SceneException e) {
      throw e.at(file.toString());
    }
  }

  /** Without a document type, no entity can name another file or grow without end. */
  private static Document parse(byte[] bytes) throws SAXException, IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(bytes));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void add(Node entry) {
    Matcher source = SOURCE.matcher(text(entry, "source"));
    if (!source.matches()) {
      return;
    }
    String datatype = Objects.requireNonNullElse(source.group(3), "0");
    LayerKey key =
        new LayerKey(
            Long.parseLong(source.group(2)), datatype.equals("*") ? ANY : Long.parseLong(datatype));
    // Design kits write a name as "met1.drawing - 68/20".
    String name = text(entry, "name").replaceFirst("[\\s-]{1,3}\\(?\\d+/\\d+\\)?$", "");
    if (name.isEmpty() && source.group(1) != null) {
      name = source.group(1).replace("'", "");
    }
    Rgb color =
        Stream.of(text(entry, "fill-color"), text(entry, "frame-color"))
            .filter(hex -> hex.matches("#\\p{XDigit}{6}"))
            .map(Rgb::hex)
            .findFirst()
            .orElse(null);
    looks.putIfAbsent(key, new Look(name, color, isVisible(entry)));
  }

  /** A group that is hidden hides its members. */
  private static boolean isVisible(@Nullable Node entry) {
    return entry == null
        || (!text(entry, "visible").equals("false") && isVisible(entry.getParentNode()));
  }

  private static String text(Node parent, String tag) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeName().equals(tag)) {
        return SafeNames.plain(child.getTextContent());
      }
    }
    return "";
  }

  private Optional<Look> look(@Nullable LayerKey key) {
    return Optional.ofNullable(
        key == null ? null : looks.getOrDefault(key, looks.get(new LayerKey(key.layer(), ANY))));
  }

  boolean hides(LayerKey key) {
    return look(key).filter(look -> !look.visible).isPresent();
  }

  /** The layer in its colour from here; and with its name from here, if it has only numbers. */
  StackLayer dress(StackLayer layer) {
    return look(layer.key())
        .map(
            look ->
                layer.withLook(
                    look.name.isEmpty() || !layer.name().equals(String.valueOf(layer.key()))
                        ? layer.name()
                        : look.name,
                    Objects.requireNonNullElse(look.color, layer.color())))
        .orElse(layer);
  }
}
