/**
 * The scene: an immutable graph of {@link dev.tenfold.model.Volume volumes} and {@link
 * dev.tenfold.model.Placement placements}. Every value is checked when it is made, and a bad one
 * throws {@link dev.tenfold.model.SceneException}.
 */
@NullMarked
package dev.tenfold.model;

import org.jspecify.annotations.NullMarked;
