package org.vbdjme.sim;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.mesh.ThinMesh.Spring;

/**
 * What a rope is made of, and how much of it should be out.
 *
 * @param linearDensity in kg/m
 * @param rigidity the force, in newtons, that would double its length
 * @param endMass a load on its end, in kilograms
 * @param length in metres
 * @param windingSpeed in m/s
 */
public record RopeMake(float linearDensity, float rigidity, float endMass, float length, float windingSpeed) {
    /** Returns a rope of equal springs through some points, of three numbers each. */
    public ThinMesh lay(float[] path) {
        int segments = path.length / 3 - 1;
        float[] positions = new float[path.length];
        List<Spring> springs = new ArrayList<>();
        for (int i = 0; i <= segments; i++) {
            System.arraycopy(path, 3 * i, positions, 3 * particleAt(i, segments), 3);
            if (i > 0) {
                springs.add(new Spring(particleAt(i - 1, segments), particleAt(i, segments), length / segments, 0, 0));
            }
        }
        return weave(positions, springs, null);
    }

    /** Returns the path that a rope was laid along, given its particles. */
    public static float[] pathOf(float[] particles) {
        int segments = particles.length / 3 - 1;
        float[] path = new float[3 * (segments + 1)];
        for (int i = 0; i <= segments; i++) {
            System.arraycopy(particles, 3 * particleAt(i, segments), path, 3 * i, 3);
        }
        return path;
    }

    RopeMake withRigidity(float next) {
        return new RopeMake(linearDensity, next, endMass, length, windingSpeed);
    }

    /** Gives springs the stiffness and the mass that their lengths call for. */
    ThinMesh weave(float[] positions, List<Spring> springs, int @Nullable [] colours) {
        float[] masses = new float[positions.length / 3];
        masses[1] = endMass;
        // A particle whose spring was cut away keeps a trace of mass.
        for (int p = 0; p < masses.length; p++) {
            masses[p] += 1e-6f * linearDensity;
        }
        List<Spring> stiffened = new ArrayList<>();
        for (Spring s : springs) {
            masses[s.a()] += linearDensity * s.length() / 2;
            masses[s.b()] += linearDensity * s.length() / 2;
            stiffened.add(new Spring(s.a(), s.b(), s.length(), rigidity / s.length(), s.growth()));
        }
        return ThinMesh.coloured(positions, new int[0], stiffened, masses, colours);
    }

    /** The two ends keep their numbers, whatever comes and goes between them. */
    private static int particleAt(int place, int segments) {
        return place == 0 ? 0 : place == segments ? 1 : place + 1;
    }
}
