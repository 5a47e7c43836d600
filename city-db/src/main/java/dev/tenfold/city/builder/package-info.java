/** Scenes as code. Start at {@link dev.tenfold.city.builder.SceneBuilder}. */
@NullMarked
package dev.tenfold.city.builder;

import org.jspecify.annotations.NullMarked;
