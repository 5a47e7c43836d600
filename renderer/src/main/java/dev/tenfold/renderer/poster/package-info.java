/** A picture too large to hold, as a Deep Zoom pyramid of tiles with a page that shows it. */
@NullMarked
package dev.tenfold.renderer.poster;

import org.jspecify.annotations.NullMarked;
