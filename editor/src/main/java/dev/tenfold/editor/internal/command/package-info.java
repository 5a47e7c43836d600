/** The actions, by menu. */
@NullMarked
package dev.tenfold.editor.internal.command;

import org.jspecify.annotations.NullMarked;
