/** The panels round the wireframe. */
@NullMarked
package dev.tenfold.editor.internal.panel;

import org.jspecify.annotations.NullMarked;
