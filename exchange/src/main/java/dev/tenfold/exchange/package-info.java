/**
 * Other programs' files in and out, and hierarchies fitted to meshes. Start at {@link
 * dev.tenfold.exchange.ModelFiles}.
 */
@NullMarked
package dev.tenfold.exchange;

import org.jspecify.annotations.NullMarked;
