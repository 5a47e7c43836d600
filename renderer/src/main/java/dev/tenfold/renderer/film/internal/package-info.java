/** Encoders of GIF and MP4 files. */
@NullMarked
package dev.tenfold.renderer.film.internal;

import org.jspecify.annotations.NullMarked;
