package org.vbdjme;

/** Materials for {@link VbdClothControl#setPreset}. */
public enum ClothPreset {
    /** Light and slippery. It floats, and falls in fine folds. */
    SILK(0.06f, 500, 0, 1.5e-6f, 0.03f, 0.3f),
    /** The default. */
    COTTON(0.2f, 1000, 0, 2e-5f, 0.05f, 0.6f),
    /** Heavy, with broad folds. */
    DENIM(0.45f, 3000, 0, 3e-4f, 0.1f, 0.7f),
    /** Heavier still. It bends, but hardly folds. */
    LEATHER(1, 8000, 0.2f, 3e-3f, 0.15f, 0.8f),
    /** Stretchy and springy, with a strong grip. */
    RUBBER(0.5f, 250, 0.45f, 1e-4f, 0.03f, 1.2f);
    final float arealDensity, stretchStiffness, poissonRatio, bendStiffness, damping, friction;

    ClothPreset(
            float arealDensity,
            float stretchStiffness,
            float poissonRatio,
            float bendStiffness,
            float damping,
            float friction) {
        this.arealDensity = arealDensity;
        this.stretchStiffness = stretchStiffness;
        this.poissonRatio = poissonRatio;
        this.bendStiffness = bendStiffness;
        this.damping = damping;
        this.friction = friction;
    }
}
