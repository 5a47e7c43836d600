/** From a hierarchy of boxes to faces. */
@NullMarked
package dev.tenfold.exchange.internal.faces;

import org.jspecify.annotations.NullMarked;
