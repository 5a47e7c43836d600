/** The built-in scene {@code chip}: a small microcontroller in a process that we made up. */
@NullMarked
package dev.tenfold.city.internal.die;

import org.jspecify.annotations.NullMarked;
