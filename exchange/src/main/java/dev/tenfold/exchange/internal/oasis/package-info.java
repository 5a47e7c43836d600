/** SEMI P39, the Open Artwork System Interchange Standard. */
@NullMarked
package dev.tenfold.exchange.internal.oasis;

import org.jspecify.annotations.NullMarked;
