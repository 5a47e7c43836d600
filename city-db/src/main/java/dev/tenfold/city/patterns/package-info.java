/** The test patterns of the papers on aliasing. */
@NullMarked
package dev.tenfold.city.patterns;

import org.jspecify.annotations.NullMarked;
