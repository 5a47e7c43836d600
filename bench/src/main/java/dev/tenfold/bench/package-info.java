/** The benchmarks behind the figures in the manual. Nothing here is for other programs. */
@NullMarked
package dev.tenfold.bench;

import org.jspecify.annotations.NullMarked;
