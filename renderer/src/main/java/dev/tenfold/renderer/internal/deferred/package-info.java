/** What a tile shows, kept for the shadows and the occlusion that are found after it. */
@NullMarked
package dev.tenfold.renderer.internal.deferred;

import org.jspecify.annotations.NullMarked;
