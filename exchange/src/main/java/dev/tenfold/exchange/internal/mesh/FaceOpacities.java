package dev.tenfold.exchange.internal.mesh;

import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.material.Material;
import dev.tenfold.model.Rgb;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives each face one opacity, in its material's colour, as a solid has it; and leaves out those
 * that are clear. An image's alpha is for the renderer.
 */
public final class FaceOpacities {
  /** Opacities this near to 0 or 1 are only rounding, in a file or in a mean. */
  private static final double ROUNDING = 0.002;

  /** Each opacity is a solid of its own, so those of corners are rounded to these steps. */
  private static final double STEPS = 255;

  private static final double STEPS_IF_UNEVEN = 16;

  private final Map<Material, Material> materials = new HashMap<>();
  private boolean shown;
  private boolean clear;
  private boolean uneven;

  private FaceOpacities() {}

  /**
   * A model of which nothing would be left stays opaque: its program writes opacity the other way
   * round.
   */
  public static MeshModel apply(MeshModel model, Omissions omissions) {
    FaceOpacities faces = new FaceOpacities();
    MeshModel kept = model.mapped(faces::visible);
    if (faces.clear) {
      omissions.add(faces.shown ? "clear faces" : "transparency");
    }
    if (faces.uneven) {
      omissions.add("changes of opacity within a face");
    }
    return faces.shown ? kept : model;
  }

  private PolygonMesh visible(PolygonMesh mesh) {
    BitSet kept = new BitSet();
    for (int face = 0; face < mesh.faceCount(); face++) {
      Material material = mesh.material(face);
      double opacity = material.opacity() * (material.tinted() ? ofCorners(mesh, face) : 1);
      boolean shows = opacity > ROUNDING;
      kept.set(face, shows);
      shown |= shows;
      clear |= !shows;
      if (shows && opacity < 1 - ROUNDING) {
        mesh.setMaterial(face, materials.computeIfAbsent(asGlass(material, opacity), same -> same));
      }
    }
    return mesh.keeping(kept);
  }

  private double ofCorners(PolygonMesh mesh, int face) {
    double mean = FlatColors.cornerMean(mesh, face, PolygonMesh.ALPHA);
    boolean even = true;
    for (int corner = mesh.start(face); corner < mesh.end(face); corner++) {
      even &= Math.abs(mesh.colors.get(corner, PolygonMesh.ALPHA) - mean) < ROUNDING;
    }
    uneven |= !even;
    double steps = even ? STEPS : STEPS_IF_UNEVEN;
    return Math.rint(mean * steps) / steps;
  }

  private static Material asGlass(Material material, double opacity) {
    Rgb color = material.color();
    if (color == null) {
      color = material.tinted() || material.texture() != null ? Rgb.WHITE : Rgb.GREY;
    }
    return new Material(
        material.name(),
        color.withOpacity(opacity),
        1,
        material.texture(),
        material.tinted(),
        material.oneSided());
  }
}
