/** Volumes as one camera sees them: where they lie on the screen, what cuts and lights them. */
@NullMarked
package dev.tenfold.renderer.internal.view;

import org.jspecify.annotations.NullMarked;
