/** A chip's layout as GDSII and OASIS both hold it: cells of flat shapes and of other cells. */
@NullMarked
package dev.tenfold.exchange.internal.layout;

import org.jspecify.annotations.NullMarked;
