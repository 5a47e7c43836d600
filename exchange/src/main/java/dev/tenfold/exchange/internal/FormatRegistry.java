package dev.tenfold.exchange.internal;

import dev.tenfold.exchange.internal.format.FormatReader;
import dev.tenfold.exchange.internal.format.FormatWriter;
import dev.tenfold.exchange.internal.gdsii.GdsiiFormat;
import dev.tenfold.exchange.internal.gltf.GlbFormat;
import dev.tenfold.exchange.internal.gltf.GltfFormat;
import dev.tenfold.exchange.internal.ldraw.LDrawFormat;
import dev.tenfold.exchange.internal.oasis.OasisFormat;
import dev.tenfold.exchange.internal.obj.ObjFormat;
import dev.tenfold.exchange.internal.obj.ObjOutputFormat;
import dev.tenfold.exchange.internal.ply.PlyFormat;
import dev.tenfold.exchange.internal.stl.StlFormat;
import dev.tenfold.exchange.internal.vox.VoxFormat;
import java.util.List;

/** Every format that is read or written. The command and the editor offer what is listed here. */
public final class FormatRegistry {
  public static final FormatTable<FormatReader> READERS =
      new FormatTable<>(
          List.of(
              new ObjFormat(),
              new StlFormat(),
              new PlyFormat(),
              new GltfFormat(),
              new VoxFormat(),
              new LDrawFormat(),
              new GdsiiFormat(),
              new OasisFormat()));

  public static final FormatTable<FormatWriter> WRITERS =
      new FormatTable<>(List.of(new ObjOutputFormat(), new GlbFormat()));

  private FormatRegistry() {}
}
