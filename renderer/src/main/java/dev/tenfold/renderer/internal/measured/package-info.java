/** The measured fade: what small levels look like, and how they are drawn. */
@NullMarked
package dev.tenfold.renderer.internal.measured;

import org.jspecify.annotations.NullMarked;
