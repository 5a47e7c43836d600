/** The city, one subject a file. Lengths are in metres; x is east, and z south to the sea. */
@NullMarked
package dev.tenfold.city.internal;

import org.jspecify.annotations.NullMarked;
