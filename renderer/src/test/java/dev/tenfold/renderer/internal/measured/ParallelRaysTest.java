package dev.tenfold.renderer.internal.measured;

import static dev.tenfold.renderer.internal.measured.TestNodes.GREEN;
import static dev.tenfold.renderer.internal.measured.TestNodes.RED;
import static dev.tenfold.renderer.internal.measured.TestNodes.slab;
import static dev.tenfold.renderer.internal.measured.TestNodes.top;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Transform;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ParallelRaysTest {
  private static final double[] FROM_FRONT = {0, 0, 1};
  private static final double[] MIDDLE = {0.5, 0.5, 1};

  private static ParallelRays hit(Placement... children) {
    ParallelRays rays = new ParallelRays(top(children), FROM_FRONT, null, 1);
    assertThat(rays.cast(MIDDLE)).isTrue();
    return rays;
  }

  @Test
  void theNearestSolidWinsWhateverItsOrder() {
    assertThat(hit(slab(0, 1, 0.5, 0.2, RED), slab(0, 1, 0, 0.2, GREEN)).color).isEqualTo(RED);
    assertThat(hit(slab(0, 1, 0, 0.2, GREEN), slab(0, 1, 0.5, 0.2, RED)).color).isEqualTo(RED);
  }

  @Test
  void ofCoplanarFacesTheLaterWins() {
    assertThat(hit(slab(0, 1, 0, 1, RED), slab(0.4, 0.2, 0.9, 0.1, GREEN)).color).isEqualTo(GREEN);
    assertThat(hit(slab(0.4, 0.2, 0.9, 0.1, GREEN), slab(0, 1, 0, 1, RED)).color).isEqualTo(RED);
  }

  @Test
  void aRayPassesThroughAGap() {
    BvhNode posts = top(slab(0, 0.2, 0, 1, RED), slab(0.8, 0.2, 0, 1, RED));
    assertThat(new ParallelRays(posts, FROM_FRONT, null, 1).cast(MIDDLE)).isFalse();
  }

  @Test
  void aTurnedFaceHasItsOwnNormalAndACutOneThatOfTheCut() {
    Transform turned =
        Transform.of(new Vector3d(1), new Vector3d(0, 30, 0), new Vector3d(0.2, 0, 0.4));
    assertThat(hit(slab(0, 0.6, 0, 0.1, RED).withTransform(turned)).normal)
        .containsExactly(new double[] {0.5, 0, Math.sqrt(0.75)}, within(1e-12));
    assertThat(
            hit(slab(0, 0.6, 0, 3, RED)
                    .withTransform(
                        Transform.of(
                            new Vector3d(1), new Vector3d(0, 5, 0), new Vector3d(0.1, 0, 0))))
                .normal)
        .containsExactly(new double[] {0, 0, 1}, within(1e-12));
  }
}
