/** The ray caster. It shares only the camera and the light with the scanline renderer. */
@NullMarked
package dev.tenfold.renderer.internal.rays;

import org.jspecify.annotations.NullMarked;
