/** Polygons and coverage masks within a pixel. */
@NullMarked
package dev.tenfold.renderer.internal.raster;

import org.jspecify.annotations.NullMarked;
