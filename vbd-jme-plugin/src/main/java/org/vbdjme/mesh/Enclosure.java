package org.vbdjme.mesh;

/** Tells the skin of a solid from a mere sheet. */
public final class Enclosure {
    private Enclosure() {}

    /**
     * Returns a model's triangles as a shell: one-sided if they are closed and face outward, and a sheet if not. A room
     * faces inward, and is a sheet so that things can also be outside it.
     *
     * @throws IllegalArgumentException if the surface is malformed, or has no triangle with area
     */
    public static Shell shellOf(Surface surface) {
        Surface welded = Shell.weld(surface);
        boolean solid = volume(welded) > 0 && new Sides(welded.triangles()).close();
        return new Shell(welded.positions(), welded.triangles(), solid, false);
    }

    private static double volume(Surface surface) {
        float[] points = surface.positions();
        int[] faces = surface.triangles();
        Vec3 apex = Vec3.at(points, 0);
        double sum = 0;
        for (int at = 0; at < faces.length; at += 3) {
            sum += Vec3.at(points, faces[at])
                    .minus(apex)
                    .cross(Vec3.at(points, faces[at + 1]).minus(apex))
                    .dot(Vec3.at(points, faces[at + 2]).minus(apex));
        }
        return sum / 6;
    }
}
