package dev.tenfold.renderer.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CoverageMasksTest {
  @Test
  void noTwoPointsShareARowOrAColumn() {
    for (int i = 0; i < CoverageMasks.POINTS; i++) {
      assertThat(Long.bitCount(CoverageMasks.rows(i, i))).isOne();
      assertThat(CoverageMasks.columns(i, i)).isEqualTo(1L << i);
    }
  }

  @Test
  void aHalfPlaneHoldsThePointsThatAreClearlyInIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double a = 2 * random.nextDouble() - 1;
      double b = (1 - Math.abs(a)) * (random.nextBoolean() ? 1 : -1);
      double c = -a * random.nextDouble() - b * random.nextDouble();
      long mask = CoverageMasks.above(a, b, c);
      for (int i = 0; i < CoverageMasks.POINTS; i++) {
        double height = a * CoverageMasks.x(i) + b * CoverageMasks.y(i) + c;
        if (Math.abs(height) > 1.0 / CoverageMasks.POINTS) {
          assertThat(((mask >> i) & 1) == 1).isEqualTo(height > 0);
        }
      }
    }
  }

  @Test
  void anUprightEdgeCoversItsShareOfThePoints() {
    assertThat(CoverageMasks.area(CoverageMasks.above(1, 0, -0.25))).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void moreScatteredPointsIncludeFewer() {
    for (int count = 1; count <= CoverageMasks.POINTS; count++) {
      assertThat(Long.bitCount(CoverageMasks.scattered(count, 5))).isEqualTo(count);
      assertThat(CoverageMasks.scattered(count - 1, 5) & ~CoverageMasks.scattered(count, 5))
          .isZero();
    }
  }
}
