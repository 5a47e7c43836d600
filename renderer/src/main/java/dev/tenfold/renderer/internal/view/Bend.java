package dev.tenfold.renderer.internal.view;

/**
 * What a plane leaves out of the facets that it stands for in one pixel.
 *
 * @param x with y and z, the mean of their shading normals in root coordinates
 * @param roughness how far their nearness strays from the plane's
 * @param tolerance how far, in pixels, they stray from their curve
 */
public record Bend(double x, double y, double z, double roughness, double tolerance) {}
