/** Other formats in and out, and hierarchies fitted to meshes. */
// Its friends are built later.
@SuppressWarnings({"module", "requires-automatic"})
module dev.tenfold.exchange {
  requires transitive dev.tenfold.model;
  requires com.fasterxml.jackson.databind;
  requires drako;
  requires java.desktop;
  requires java.xml;
  requires org.locationtech.jts;
  requires org.lwjgl.meshoptimizer;
  requires pngencoder;

  exports dev.tenfold.exchange;

  // The command and the editor make their options from those of the formats.
  exports dev.tenfold.exchange.internal to
      dev.tenfold.cli,
      dev.tenfold.editor;
  exports dev.tenfold.exchange.internal.layout.scene to
      dev.tenfold.cli,
      dev.tenfold.editor;
  exports dev.tenfold.exchange.internal.format to
      dev.tenfold.cli,
      dev.tenfold.editor;
}
