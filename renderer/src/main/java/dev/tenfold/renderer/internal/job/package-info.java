/** What films and posters need to go on from the files that they have written. */
@NullMarked
package dev.tenfold.renderer.internal.job;

import org.jspecify.annotations.NullMarked;
