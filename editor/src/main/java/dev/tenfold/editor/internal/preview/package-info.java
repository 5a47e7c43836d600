/** The live picture from the real renderer. */
@NullMarked
package dev.tenfold.editor.internal.preview;

import org.jspecify.annotations.NullMarked;
