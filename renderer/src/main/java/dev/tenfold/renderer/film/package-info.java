/** Films: a {@link dev.tenfold.renderer.film.CameraPath}, rendered frame by frame and encoded. */
@NullMarked
package dev.tenfold.renderer.film;

import org.jspecify.annotations.NullMarked;
