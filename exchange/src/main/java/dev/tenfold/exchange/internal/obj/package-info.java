/** Wavefront OBJ and MTL. */
@NullMarked
package dev.tenfold.exchange.internal.obj;

import org.jspecify.annotations.NullMarked;
