package dev.tenfold.renderer.internal.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.internal.bvh.BvhFit;
import dev.tenfold.renderer.internal.bvh.Preparation;
import dev.tenfold.renderer.internal.raster.CoverageMasks;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.View;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ImpostorTest {
  @Test
  void itsSidesHaveTheAreasOfTheBoxAndTheirShareOfThePoints() {
    Volume cube = Volume.solid("cube", new Vector3d(1));
    Random random = new Random(4);
    for (int i = 0; i < 200; i++) {
      Vector3d toEye =
          new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .normalize();
      Camera camera =
          Camera.of(new Vector3d(0.5).fma(5, toEye), new Vector3d(0.5))
              .withLens(new Lens.Orthographic(2));
      View view = new View(cube, camera, 1, 1);
      Instance placed =
          new Instance(view, new Preparation(BvhFit.TIGHT).of(cube), new Shader(Lighting.DEFAULT));
      ScreenBounds bounds = new ScreenBounds(view);
      bounds.set(placed.toScreen, placed.volume.box, 0, 1);
      LocalProjection projection =
          new LocalProjection(placed, bounds, placed.volume.box, CoplanarImpostors.NONE);
      Impostor impostor = new Impostor();
      impostor.set(projection, placed.volume.box, 0, 0);
      impostor.cover(0, 0, CoverageMasks.ALL, new Appearance().ofSolid(Rgb.WHITE, 1, projection));

      double[] areas = {impostor.areaX, impostor.areaY, impostor.areaZ};
      long[] masks = {impostor.sideX, impostor.sideY, impostor.sideZ};
      for (int k = 0; k < 3; k++) {
        assertThat(areas[k]).isCloseTo(Math.abs(toEye.get(k)) / 4, within(1e-9));
        assertThat(CoverageMasks.area(masks[k])).isCloseTo(areas[k], within(0.07));
      }
      assertThat(impostor.stopped).isEqualTo(masks[0] | masks[1] | masks[2]);
    }
  }
}
