/** The desktop editor. {@link dev.tenfold.editor.Editor} is its only public class. */
@NullMarked
package dev.tenfold.editor;

import org.jspecify.annotations.NullMarked;
