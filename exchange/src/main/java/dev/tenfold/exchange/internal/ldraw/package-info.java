/** LDraw's brick models, and the library of parts that they place. */
@NullMarked
package dev.tenfold.exchange.internal.ldraw;

import org.jspecify.annotations.NullMarked;
