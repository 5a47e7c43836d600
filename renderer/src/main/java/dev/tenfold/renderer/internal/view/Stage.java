package dev.tenfold.renderer.internal.view;

import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.internal.filter.Kernel;

/**
 * What all bands of one picture share.
 *
 * @param view the picture, and round it the margin that the filter sees
 * @param root the instance that every Y-list starts with
 * @param placements the scene's placements, each shared volume counted once
 */
public record Stage(
    View view, Atmosphere air, Instance root, Fade fade, Kernel kernel, long placements) {}
