package dev.tenfold.exchange.internal.layout.scene;

import dev.tenfold.model.Volume;
import org.locationtech.jts.geom.Envelope;

/**
 * A volume, and the rectangle of the layout that its box stands on, in database units. A point (x,
 * y) lies in it at (x - least x, height, greatest y - y), in µm.
 */
record LayoutVolume(Volume volume, Envelope extent) {}
