/** Ambient occlusion, from a coarse map of all that the view shows. */
@NullMarked
package dev.tenfold.renderer.internal.occlusion;

import org.jspecify.annotations.NullMarked;
