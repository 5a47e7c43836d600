/** What the command, the editor and the readers agree on about light. Not part of the API. */
@NullMarked
package dev.tenfold.model.internal.light;

import org.jspecify.annotations.NullMarked;
