/** Other programs' models: importing, exporting, and Rubin's conventional form beside the boxes. */
@NullMarked
package dev.tenfold.editor.internal.reference;

import org.jspecify.annotations.NullMarked;
