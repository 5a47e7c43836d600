/** The display algorithm: Y-list, expansion, slice, depth list. */
@NullMarked
package dev.tenfold.renderer.internal.scan;

import org.jspecify.annotations.NullMarked;
