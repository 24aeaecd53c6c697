package org.vbdjme.mesh;

/** Searches for the resolution that gives a model about as many vertices as any other, whatever its shape. */
final class AutomaticResolution {
    private static final int MIN_VERTICES = 380;
    private static final int MAX_VERTICES = 750;
    private static final int MAX_RESOLUTION = 32;
    /** Vertices that one cell face's worth of surface adds to those inside. */
    private static final double VERTICES_PER_FACE = 0.8;

    private AutomaticResolution() {}

    /** Returns the tets at a resolution up to {@code finest}; even if possible, for a mirror-symmetric lattice. */
    static CageFitter fit(Interior interior, Bulk bulk, int finest) {
        int low = 1, high = Math.min(finest, MAX_RESOLUTION);
        int resolution = Math.min(high, firstGuess(bulk, interior.surface().size()));
        while (true) {
            CageFitter fitter = new CageFitter(interior, resolution);
            int vertices = fitter.vertexCount();
            if (vertices > MAX_VERTICES && resolution > low) {
                high = resolution - 1;
            } else if (vertices < MIN_VERTICES && resolution < high) {
                low = resolution + 1;
            } else {
                return fitter;
            }
            // The count grows between the square and the cube of the resolution.
            double scaled = resolution * Math.pow((MIN_VERTICES + MAX_VERTICES) / (2.0 * vertices), 1 / 2.5);
            int even = 2 * (int) Math.round(scaled / 2);
            int next = even != resolution ? even : resolution + (scaled > resolution ? 2 : -2);
            resolution = Math.max(low, Math.min(high, next));
        }
    }

    private static int firstGuess(Bulk bulk, double size) {
        int resolution = 2;
        while (resolution < MAX_RESOLUTION && estimate(bulk, size / (resolution + 1)) < 0.85 * MAX_VERTICES) {
            resolution += 2;
        }
        return resolution;
    }

    private static double estimate(Bulk bulk, double cell) {
        return (bulk.volume() / cell + VERTICES_PER_FACE * bulk.area()) / (cell * cell);
    }
}
