package org.vbdjme.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's drawn vertices at one instant, ready to be copied into its meshes. A {@link Drawer} makes and fills
 * frames, and {@link DrawnModel#show} reads them; the caller must keep the two from using one frame at the same time.
 */
public final class DrawnFrame {
    /**
     * One geometry's share, in its local space.
     *
     * @param rest what it is a deformation of
     * @param values an array for each attribute of its RestPart
     * @param bounds the least x, y and z, then the greatest
     */
    record Part(RestPart rest, float[][] values, float[] bounds) {
        static Part atRest(RestPart rest) {
            float[][] values = rest.attributes().stream()
                    .map(attribute -> attribute.values().clone())
                    .toArray(float[][]::new);
            Part part = new Part(rest, values, new float[6]);
            part.updateBounds();
            return part;
        }

        void updateBounds() {
            Vectors.bounds(values[0], bounds);
        }
    }

    private final List<RestPart> rest;
    private final List<Part> parts;

    DrawnFrame(List<RestPart> rest) {
        this.rest = rest;
        parts = rest.stream().map(Part::atRest).toList();
    }

    /** Returns the spare if it is a frame of this very list, and otherwise a new one. */
    @SuppressWarnings("ReferenceEquality")
    static DrawnFrame of(List<RestPart> rest, @Nullable DrawnFrame spare) {
        return spare != null && spare.rest == rest ? spare : new DrawnFrame(rest);
    }

    Part part(int index) {
        return parts.get(index);
    }
}
