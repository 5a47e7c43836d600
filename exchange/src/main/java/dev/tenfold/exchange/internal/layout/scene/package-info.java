/** Builds a scene from a layout and a stack, and finds both again in such a scene. */
@NullMarked
package dev.tenfold.exchange.internal.layout.scene;

import org.jspecify.annotations.NullMarked;
