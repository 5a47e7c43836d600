/** Calma's GDSII stream format. */
@NullMarked
package dev.tenfold.exchange.internal.gdsii;

import org.jspecify.annotations.NullMarked;
