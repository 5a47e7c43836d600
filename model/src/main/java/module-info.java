/** The scene graph, its edits and its files. */
// Its friends are built later.
@SuppressWarnings("module")
module dev.tenfold.model {
  requires transitive org.joml;
  requires static transitive org.jspecify;
  requires java.desktop;
  requires org.locationtech.jts;
  requires com.esotericsoftware.kryo.kryo5;
  requires com.fasterxml.jackson.core;

  exports dev.tenfold.model;
  exports dev.tenfold.model.edit;
  exports dev.tenfold.model.file;
  exports dev.tenfold.model.internal.geometry to
      dev.tenfold.city,
      dev.tenfold.editor,
      dev.tenfold.exchange,
      dev.tenfold.inspector,
      dev.tenfold.renderer;
  exports dev.tenfold.model.internal.image to
      dev.tenfold.exchange;
  exports dev.tenfold.model.internal.light to
      dev.tenfold.cli,
      dev.tenfold.editor,
      dev.tenfold.exchange;
}
