/** The fade inspector: its panel, and what it lays over the preview. */
@NullMarked
package dev.tenfold.editor.internal.inspector;

import org.jspecify.annotations.NullMarked;
