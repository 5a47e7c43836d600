/** Shadows, as visibility from the light. */
@NullMarked
package dev.tenfold.renderer.internal.shadow;

import org.jspecify.annotations.NullMarked;
