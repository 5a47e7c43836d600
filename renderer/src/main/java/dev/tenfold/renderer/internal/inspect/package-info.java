/**
 * What fades in a view, when, and what it costs the picture. The command and the editor share it.
 */
@NullMarked
package dev.tenfold.renderer.internal.inspect;

import org.jspecify.annotations.NullMarked;
