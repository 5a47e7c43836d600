/** Scenes on disk. Start at {@link dev.tenfold.model.file.SceneFiles}. */
@NullMarked
package dev.tenfold.model.file;

import org.jspecify.annotations.NullMarked;
