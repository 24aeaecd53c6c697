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
        Shell sheet = Shell.of(surface, false);
        return volume(sheet) > 0 && new Sides(sheet.faces).close()
                ? new Shell(sheet.points, sheet.faces, true, false)
                : sheet;
    }

    private static double volume(Shell shell) {
        Vec3 apex = Vec3.at(shell.points, 0);
        double sum = 0;
        for (int at = 0; at < shell.faces.length; at += 3) {
            sum += Vec3.at(shell.points, shell.faces[at])
                    .minus(apex)
                    .cross(Vec3.at(shell.points, shell.faces[at + 1]).minus(apex))
                    .dot(Vec3.at(shell.points, shell.faces[at + 2]).minus(apex));
        }
        return sum / 6;
    }
}
