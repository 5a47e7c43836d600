/** What the left mouse button does in the wireframe. */
@NullMarked
package dev.tenfold.editor.internal.tool;

import org.jspecify.annotations.NullMarked;
