/**
 * Every edit of a scene, as a function that leaves its argument alone and needs no window.
 *
 * <p>A path names a level, but the edit is made to the volume there, and so to all its uses; {@link
 * dev.tenfold.model.edit.Volumes#makeUnique} first confines it to one. Cameras, and with them
 * films, follow what they are in. An edit that cannot be made throws {@link
 * dev.tenfold.model.SceneException}.
 */
@NullMarked
package dev.tenfold.model.edit;

import org.jspecify.annotations.NullMarked;
