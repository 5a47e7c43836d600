/** What the renderers share. Not part of the API. */
@NullMarked
package dev.tenfold.renderer.internal;

import org.jspecify.annotations.NullMarked;
