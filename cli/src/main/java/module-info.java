/** The tenfold command. Its launchers run it on the class path. */
module dev.tenfold.cli {
  requires com.fasterxml.jackson.core;
  requires dev.tenfold.city;
  requires dev.tenfold.editor;
  requires dev.tenfold.exchange;
  requires dev.tenfold.inspector;
  requires dev.tenfold.renderer;
  requires info.picocli;
  requires java.desktop;

  opens dev.tenfold.cli to
      info.picocli;
}
