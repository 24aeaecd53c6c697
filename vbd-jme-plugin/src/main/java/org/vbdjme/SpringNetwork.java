package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vbdjme.backend.Packed;
import org.vbdjme.mesh.Limit;
import org.vbdjme.mesh.ThinMesh;

/**
 * Particles and the springs between them: the plan of a body for {@link VbdNetworkControl}. It takes up to 300,000
 * particles and a million springs, or fewer in a small heap. One more, or a value out of range, throws an
 * {@link IllegalArgumentException}.
 */
public final class SpringNetwork {
    /** Stands for the length of a spring that is at rest as it is laid. */
    private static final float AS_LAID = -1;

    private final List<Vector3f> positions = new ArrayList<>();
    private final List<Float> masses = new ArrayList<>();
    private final List<ThinMesh.Spring> springs = new ArrayList<>();

    /** Makes an empty network. */
    public SpringNetwork() {}

    /** Adds a particle at a local point, with a mass from 1e-9 to 1e9 kg, and returns its index. */
    public int addParticle(Vector3f position, float mass) {
        Limit.PARTICLES.require(masses.size() + 1L);
        Require.between("mass", mass, 1e-9f, 1e9f);
        positions.add(Require.finite("position", position).clone());
        masses.add(mass);
        return masses.size() - 1;
    }

    /** Joins two particles by a spring that is at rest as they lie, with a stiffness from 1e-6 to 1e12 N/m. */
    public void addSpring(int first, int second, float stiffness) {
        join(first, second, stiffness, AS_LAID);
    }

    /** The same, with a length at rest from 0 to 1e4 m. */
    public void addSpring(int first, int second, float stiffness, float restLength) {
        join(first, second, stiffness, Require.between("restLength", restLength, 0, 1e4f));
    }

    /** Returns the number of particles. */
    public int getParticleCount() {
        return masses.size();
    }

    /** Returns the number of springs. */
    public int getSpringCount() {
        return springs.size();
    }

    Vector3f position(int particle) {
        return positions.get(Require.between("particle", particle, 0, masses.size() - 1));
    }

    SpringNetwork copy() {
        SpringNetwork copy = new SpringNetwork();
        copy.positions.addAll(positions);
        copy.masses.addAll(masses);
        copy.springs.addAll(springs);
        return copy;
    }

    ThinMesh toMesh(Vector3f scale) {
        if (masses.isEmpty()) {
            throw new IllegalArgumentException("its network has no particle");
        }
        List<ThinMesh.Spring> measured = springs.stream()
                .map(s -> s.length() != AS_LAID
                        ? s
                        : new ThinMesh.Spring(
                                s.a(),
                                s.b(),
                                position(s.a())
                                        .mult(scale)
                                        .distance(position(s.b()).mult(scale)),
                                s.stiffness(),
                                0))
                .toList();
        return ThinMesh.ofSprings(Poses.scaled(points(), scale), floats(masses.stream()), measured);
    }

    int fingerprint() {
        return Arrays.hashCode(floats(Stream.concat(
                masses.stream(),
                springs.stream().flatMap(s -> Stream.of((float) s.a(), (float) s.b(), s.stiffness(), s.length())))));
    }

    void write(OutputCapsule capsule) throws IOException {
        capsule.write(points(), "particles", null);
        capsule.write(floats(masses.stream()), "masses", null);
        capsule.write(
                springs.stream().flatMapToInt(s -> IntStream.of(s.a(), s.b())).toArray(), "springEnds", null);
        capsule.write(floats(springs.stream().flatMap(s -> Stream.of(s.stiffness(), s.length()))), "springs", null);
    }

    /** What is damaged is reported and left out. */
    static SpringNetwork read(InputCapsule capsule) throws IOException {
        float[] points = capsule.readFloatArray("particles", new float[0]),
                kilograms = capsule.readFloatArray("masses", new float[0]),
                values = capsule.readFloatArray("springs", new float[0]);
        int[] ends = capsule.readIntArray("springEnds", new int[0]);
        SpringNetwork saved = new SpringNetwork();
        VbdControl.readLeniently(
                network -> {
                    Require.between(
                            "the length of particles", points.length, 3 * kilograms.length, 3 * kilograms.length);
                    for (int p = 0; p < kilograms.length; p++) {
                        network.addParticle(Packed.load(points, 3 * p, new Vector3f()), kilograms[p]);
                    }
                    int paired = ends.length / 2 * 2;
                    Require.between("the length of springEnds", ends.length, paired, paired);
                    Require.between("the length of springs", values.length, paired, paired);
                    for (int at = 0; at < paired; at += 2) {
                        network.join(
                                ends[at], ends[at + 1], values[at], values[at + 1] >= 0 ? values[at + 1] : AS_LAID);
                    }
                },
                saved);
        return saved;
    }

    private void join(int first, int second, float stiffness, float length) {
        Limit.SPRINGS.require(springs.size() + 1L);
        Require.between("first", first, 0, masses.size() - 1);
        if (Require.between("second", second, 0, masses.size() - 1) == first) {
            throw Require.refusal("second", "another particle than first", second);
        }
        springs.add(
                new ThinMesh.Spring(first, second, length, Require.between("stiffness", stiffness, 1e-6f, 1e12f), 0));
    }

    private float[] points() {
        return floats(positions.stream().flatMap(p -> Stream.of(p.x, p.y, p.z)));
    }

    private static float[] floats(Stream<Float> values) {
        List<Float> list = values.toList();
        float[] array = new float[list.size()];
        IntStream.range(0, array.length).forEach(i -> array[i] = list.get(i));
        return array;
    }
}
