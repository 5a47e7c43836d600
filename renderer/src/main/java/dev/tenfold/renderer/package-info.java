/**
 * Pictures of scenes. Start at {@link dev.tenfold.renderer.Renderer}. Packages named {@code
 * internal} are not part of the API.
 */
@NullMarked
package dev.tenfold.renderer;

import org.jspecify.annotations.NullMarked;
