/** Forms, questions and other small parts of the window. */
@NullMarked
package dev.tenfold.editor.internal.ui;

import org.jspecify.annotations.NullMarked;
