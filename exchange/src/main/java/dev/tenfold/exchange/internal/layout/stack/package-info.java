/** What each layer of a layout becomes: its name, its height and its colour. */
@NullMarked
package dev.tenfold.exchange.internal.layout.stack;

import org.jspecify.annotations.NullMarked;
