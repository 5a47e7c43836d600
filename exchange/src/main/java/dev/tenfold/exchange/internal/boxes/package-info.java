/** From faces to a hierarchy of boxes. */
@NullMarked
package dev.tenfold.exchange.internal.boxes;

import org.jspecify.annotations.NullMarked;
