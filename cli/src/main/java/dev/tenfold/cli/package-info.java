/** The {@code tenfold} command. Its commands and flags are its API; its classes are not. */
@NullMarked
package dev.tenfold.cli;

import org.jspecify.annotations.NullMarked;
