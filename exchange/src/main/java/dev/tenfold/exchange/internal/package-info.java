/** What the formats share. Not part of the API. */
@NullMarked
package dev.tenfold.exchange.internal;

import org.jspecify.annotations.NullMarked;
