package dev.tenfold.model.edit;

import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edits of the models that volumes carry as references. {@link Meshes} edits the models. */
public final class References {
  private References() {}

  /** Gives the volume at a path this reference in all its uses; null takes it away. */
  public static Scene set(Scene scene, ScenePath path, @Nullable Mesh reference) {
    Volume old = path.volume(scene.root());
    return new Rewrite(scene).define(old, old.withReference(reference)).apply();
  }

  /** The parent with the references of these children added to its own, each where it was. */
  static Volume inherit(Volume parent, List<Placement> children) {
    Mesh all = parent.reference();
    for (Placement child : children) {
      Mesh own = child.volume().reference();
      if (own != null) {
        Mesh lifted = Meshes.transform(own, Geometry.matrix(child));
        all = all == null ? lifted : Meshes.join(all, lifted);
      }
    }
    return parent.withReference(all);
  }
}
