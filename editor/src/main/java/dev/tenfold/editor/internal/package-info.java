/** The window, and the features that are installed in it. */
@NullMarked
package dev.tenfold.editor.internal;

import org.jspecify.annotations.NullMarked;
