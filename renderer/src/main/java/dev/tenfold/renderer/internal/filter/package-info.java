/** Filters, and their integrals over what is visible. */
@NullMarked
package dev.tenfold.renderer.internal.filter;

import org.jspecify.annotations.NullMarked;
