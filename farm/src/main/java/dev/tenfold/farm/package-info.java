/** Films on Apache Spark. Start at {@link dev.tenfold.farm.SparkFarm}. */
@NullMarked
package dev.tenfold.farm;

import org.jspecify.annotations.NullMarked;
