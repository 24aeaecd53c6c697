package org.vbdjme.benchmark.race;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import java.util.function.Supplier;
import org.vbdjme.benchmark.HeavyChain;

/**
 * One engine's world at one setting, in which a scene is built. Adding a body gives a view of it: the world positions
 * of its vertices after the latest step, of which only those on the surface count.
 */
interface Stage extends AutoCloseable {
    float FRICTION = 0.5f;

    Supplier<float[]> add(Solid solid);

    Supplier<float[]> add(Cloth cloth);

    /** The view is of the chain's {@link HeavyChain#ends ends}. */
    Supplier<float[]> add(HeavyChain chain);

    void add(BoundingBox obstacle);

    void add(BoundingSphere obstacle);

    /** Does whatever comes between building and the first step. */
    default void start() {}

    /** Advances by 1/60 s. This is what is timed. */
    void step();

    /** Returns whether a step goes on in the background, so that the time between the calls counts too. */
    default boolean overlaps() {
        return false;
    }

    @Override
    void close();
}
