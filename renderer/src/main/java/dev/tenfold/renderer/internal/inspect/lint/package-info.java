/** Warnings about a valid scene. */
@NullMarked
package dev.tenfold.renderer.internal.inspect.lint;

import org.jspecify.annotations.NullMarked;
