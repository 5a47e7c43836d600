/** The wireframe: a viewpoint in doubles, drawn by our own rasteriser. */
@NullMarked
package dev.tenfold.editor.internal.view;

import org.jspecify.annotations.NullMarked;
