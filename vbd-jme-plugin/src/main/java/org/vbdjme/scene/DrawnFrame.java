package org.vbdjme.scene;

import java.util.List;

/**
 * A model's drawn vertices at one instant, ready to be copied into its meshes. {@link Deformer} makes and fills
 * frames, and {@link DrawnModel#show} reads them; the caller must keep the two from using one frame at the same time.
 */
public final class DrawnFrame {
    /**
     * One geometry's share, in its local space.
     *
     * @param values an array for each attribute of its RestPart
     * @param bounds the least x, y and z, then the greatest
     */
    record Part(float[][] values, float[] bounds) {
        static Part atRest(RestPart rest) {
            float[][] values = rest.attributes().stream()
                    .map(attribute -> attribute.values().clone())
                    .toArray(float[][]::new);
            Part part = new Part(values, new float[6]);
            part.updateBounds();
            return part;
        }

        void updateBounds() {
            Vectors.bounds(values[0], bounds);
        }
    }

    private final List<Part> parts;

    DrawnFrame(List<RestPart> rest) {
        parts = rest.stream().map(Part::atRest).toList();
    }

    Part part(int index) {
        return parts.get(index);
    }
}
