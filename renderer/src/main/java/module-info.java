/** The scanline renderer, the ray caster, films and posters. */
// Its friends are built later.
@SuppressWarnings("module")
module dev.tenfold.renderer {
  requires transitive dev.tenfold.model;
  requires java.desktop;
  requires pngencoder;
  requires static jcodec;

  exports dev.tenfold.renderer;
  exports dev.tenfold.renderer.film;
  exports dev.tenfold.renderer.poster;
  exports dev.tenfold.renderer.internal to
      dev.tenfold.inspector;
  exports dev.tenfold.renderer.internal.rays to
      dev.tenfold.inspector;
  exports dev.tenfold.renderer.internal.scan to
      dev.tenfold.inspector;
  exports dev.tenfold.renderer.internal.shade to
      dev.tenfold.inspector;
  exports dev.tenfold.renderer.internal.view to
      dev.tenfold.inspector;
}
