/**
 * Chip layouts: the dialog that opens one, its layers to show and hide, and the planes that cut it.
 */
@NullMarked
package dev.tenfold.editor.internal.feature.chip;

import org.jspecify.annotations.NullMarked;
