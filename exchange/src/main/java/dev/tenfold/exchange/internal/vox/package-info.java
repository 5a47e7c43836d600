/** MagicaVoxel's VOX. */
@NullMarked
package dev.tenfold.exchange.internal.vox;

import org.jspecify.annotations.NullMarked;
