/** What is worked out once for a volume, whatever the camera: its bounding tree of levels. */
@NullMarked
package dev.tenfold.renderer.internal.levels;

import org.jspecify.annotations.NullMarked;
