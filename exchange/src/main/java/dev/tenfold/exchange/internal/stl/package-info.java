/** STL, as text and binary. */
@NullMarked
package dev.tenfold.exchange.internal.stl;

import org.jspecify.annotations.NullMarked;
