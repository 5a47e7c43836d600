/** The scenes that come with Tenfold, by name. */
@NullMarked
package dev.tenfold.city;

import org.jspecify.annotations.NullMarked;
