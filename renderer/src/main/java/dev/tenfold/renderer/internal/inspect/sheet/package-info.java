/** Labelled sheets of pictures, plots and tables. */
@NullMarked
package dev.tenfold.renderer.internal.inspect.sheet;

import org.jspecify.annotations.NullMarked;
