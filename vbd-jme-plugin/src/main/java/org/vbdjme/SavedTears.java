package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Limit;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.sim.BodyState.Remeshing;

/** The mesh of a body that has torn, been cut or been wound, in a file. */
final class SavedTears {
    private SavedTears() {}

    static void write(Remeshing change, OutputCapsule capsule) throws IOException {
        ThinMesh mesh = change.mesh();
        float[] springs = new float[2 * mesh.springs().size()];
        for (int s = 0; s < mesh.springs().size(); s++) {
            springs[2 * s] = mesh.springs().get(s).length();
            springs[2 * s + 1] = mesh.springs().get(s).stiffness();
        }
        capsule.write(change.originals(), "tornOriginals", null);
        capsule.write(change.length(), "tornLength", 0);
        capsule.write(change.speed(), "tornSpeed", 0);
        capsule.write(mesh.positions(), "tornRest", null);
        capsule.write(mesh.loads(), "tornLoads", null);
        capsule.write(mesh.triangles(), "tornTriangles", null);
        capsule.write(mesh.springEnds(), "tornSpringEnds", null);
        capsule.write(springs, "tornSprings", null);
    }

    /** Returns null if none was saved, and throws an IllegalArgumentException if it is damaged. */
    static @Nullable Remeshing read(InputCapsule capsule) throws IOException {
        int[] originals = capsule.readIntArray("tornOriginals", new int[0]);
        int count = originals.length;
        if (count == 0) {
            return null;
        }
        Limit.PARTICLES.require(count);
        int[] ends = readParticles(capsule, "tornSpringEnds", 2, count);
        Limit.SPRINGS.require(ends.length / 2);
        float[] values = readSizes(capsule, "tornSprings", ends.length);
        List<ThinMesh.Spring> springs = IntStream.range(0, ends.length / 2)
                .mapToObj(s -> new ThinMesh.Spring(ends[2 * s], ends[2 * s + 1], values[2 * s], values[2 * s + 1], 0))
                .toList();
        ThinMesh mesh = ThinMesh.coloured(
                SavedState.readFloats(capsule, "tornRest", 3 * count),
                readParticles(capsule, "tornTriangles", 3, count),
                springs,
                readSizes(capsule, "tornLoads", count),
                null);
        return new Remeshing(
                mesh,
                originals,
                Require.between("tornLength", capsule.readFloat("tornLength", 0), 0, Float.MAX_VALUE),
                Require.between("tornSpeed", capsule.readFloat("tornSpeed", 0), -100, 100));
    }

    /** Returns whether a first mesh could have become another. Tearing renumbers corners, and moves no triangle. */
    static boolean fit(Remeshing change, ThinMesh first) {
        int[] originals = change.originals();
        return Arrays.stream(originals).allMatch(p -> p >= -1 && p < first.particleCount())
                && Arrays.equals(
                        first.triangles(),
                        Arrays.stream(change.mesh().triangles())
                                .map(p -> originals[p])
                                .toArray());
    }

    private static float[] readSizes(InputCapsule capsule, String name, int count) throws IOException {
        return Require.eachBetween("each of " + name, SavedState.readFloats(capsule, name, count), 0, Float.MAX_VALUE);
    }

    private static int[] readParticles(InputCapsule capsule, String name, int corners, int count) throws IOException {
        int[] particles = capsule.readIntArray(name, new int[0]);
        if (particles.length % corners != 0) {
            throw Require.refusal("the length of " + name, "a multiple of " + corners, particles.length);
        }
        Arrays.stream(particles).forEach(p -> Require.between("each of " + name, p, 0, count - 1));
        return particles;
    }
}
