/** glTF 2.0 and GLB. */
@NullMarked
package dev.tenfold.exchange.internal.gltf;

import org.jspecify.annotations.NullMarked;
