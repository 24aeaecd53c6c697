package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Opens a thin mesh by doubling particles. No triangle is lost and no particle is renumbered, so mass, colours and
 * texture all stay as they were.
 */
public final class Splitter {
    /** A crack follows only edges whose cosine with the pull is below this. */
    private static final double ACROSS = 0.8;

    private final ThinMesh mesh;
    private final int[] triangles;
    private final List<ThinMesh.Spring> springs;
    private final Adjacency corners;
    private final Adjacency ends;
    /** The old particle behind each new one. */
    private final List<Integer> copies = new ArrayList<>();

    private boolean springRemoved;

    /** Says whether two triangles stay together along their edge to a particle. */
    private interface Seam {
        boolean holds(int triangle, int other, int farEnd);
    }

    /** Begins with the mesh as it is. */
    public Splitter(ThinMesh mesh) {
        this.mesh = mesh;
        triangles = mesh.triangles().clone();
        springs = new ArrayList<>(mesh.springs());
        corners = Adjacency.placesOf(triangles, mesh.particleCount());
        ends = Adjacency.placesOf(mesh.springEnds(), mesh.particleCount());
    }

    /**
     * Opens the cloth at a particle, square to a pull, and returns the crack's new tips. From an edge of the cloth or
     * the tip of a crack it runs one way, and otherwise both.
     *
     * @param pull a unit vector in the space of the mesh at rest
     */
    public int[] crack(int particle, float[] pull) {
        int[] around = neighboursOf(particle);
        int[] inner = Arrays.stream(around)
                .filter(other ->
                        Arrays.stream(around).filter(same -> same == other).count() > 1)
                .distinct()
                .toArray();
        int first = mostAcross(particle, inner, pull, -1);
        boolean surrounded = 2 * inner.length == around.length;
        int second = surrounded && first >= 0 ? mostAcross(particle, inner, pull, first) : -1;
        if (!separate(particle, (t, u, farEnd) -> farEnd != first && farEnd != second)) {
            return new int[0];
        }
        return IntStream.of(first, second)
                .filter(tip -> tip >= 0 && !separate(tip, (t, u, farEnd) -> true))
                .toArray();
    }

    /**
     * Parts the triangles on the two sides of a blade, at each particle that it reaches. Returns those that it split.
     */
    public int[] part(IntPredicate reached, IntPredicate triangleInFront) {
        int[] split = IntStream.range(0, mesh.particleCount())
                .filter(p -> reached.test(p)
                        && Arrays.stream(cornersOf(p))
                                        .mapToObj(corner -> triangleInFront.test(corner / 3))
                                        .distinct()
                                        .count()
                                > 1
                        && separate(p, (t, u, farEnd) -> triangleInFront.test(t) == triangleInFront.test(u)))
                .toArray();
        // Where the cut ends beside an edge, no single point is left to hold the two sides.
        for (int particle : split) {
            for (int corner : corners.row(particle)) {
                separate(triangles[Sides.next(corner)], (t, u, farEnd) -> true);
                separate(triangles[Sides.next(Sides.next(corner))], (t, u, farEnd) -> true);
            }
        }
        return split;
    }

    /** Frees a spring at one of its ends, that given if it can. One that could be freed at neither is removed. */
    public void snap(int index, int preferred, IntPredicate pinned) {
        ThinMesh.Spring spring = springs.get(index);
        for (int end : new int[] {preferred, spring.otherEnd(preferred)}) {
            if (!pinned.test(end)
                    && Arrays.stream(ends.row(end))
                                    .mapToObj(place -> springs.get(place / 2))
                                    .filter(s -> s.a() == end || s.b() == end)
                                    .count()
                            > 1) {
                int copy = copyOf(end);
                springs.set(
                        index,
                        new ThinMesh.Spring(
                                spring.a() == end ? copy : spring.a(),
                                spring.b() == end ? copy : spring.b(),
                                spring.length(),
                                spring.stiffness(),
                                spring.growth()));
                return;
            }
        }
        springs.set(index, new ThinMesh.Spring(-1, -1, 0, 0, 0));
        springRemoved = true;
    }

    /** Returns the mesh as it now is, or null if nothing has changed. */
    public @Nullable Remesh result() {
        if (copies.isEmpty() && !springRemoved) {
            return null;
        }
        int[] parents = IntStream.range(0, particleCount()).map(this::parentOf).toArray();
        Adjacency families = Adjacency.placesOf(parents, mesh.particleCount());
        float[] positions = new float[3 * parents.length], loads = new float[parents.length];
        for (int p = 0; p < parents.length; p++) {
            System.arraycopy(mesh.positions(), 3 * parents[p], positions, 3 * p, 3);
            loads[p] = mesh.loads()[parents[p]] / families.size(parents[p]);
        }
        List<ThinMesh.Spring> kept =
                springs.stream().filter(spring -> spring.a() >= 0).toList();
        return new Remesh(
                new ThinMesh(
                        positions,
                        triangles,
                        kept,
                        loads,
                        Arrays.stream(parents).map(p -> mesh.colours()[p]).toArray()),
                parents,
                -1,
                0);
    }

    /** Returns the number of particles, the copies included. */
    public int particleCount() {
        return mesh.particleCount() + copies.size();
    }

    /** Returns the particle of the old mesh that one is, or is a copy of. */
    public int parentOf(int particle) {
        return particle < mesh.particleCount() ? particle : copies.get(particle - mesh.particleCount());
    }

    private int copyOf(int particle) {
        copies.add(parentOf(particle));
        return particleCount() - 1;
    }

    private int[] cornersOf(int particle) {
        return Arrays.stream(corners.row(parentOf(particle)))
                .filter(corner -> triangles[corner] == particle)
                .toArray();
    }

    /** Returns the two other particles of each of its triangles. */
    private int[] neighboursOf(int particle) {
        return Arrays.stream(cornersOf(particle))
                .flatMap(corner ->
                        IntStream.of(triangles[Sides.next(corner)], triangles[Sides.next(Sides.next(corner))]))
                .toArray();
    }

    private int mostAcross(int particle, int[] candidates, float[] pull, int awayFrom) {
        int best = -1;
        double least = ACROSS;
        for (int other : candidates) {
            double cosine = Math.abs(direction(particle, other).dot(Vec3.at(pull, 0)));
            if (cosine < least
                    && (awayFrom < 0 || direction(particle, other).dot(direction(particle, awayFrom)) < -0.1)) {
                least = cosine;
                best = other;
            }
        }
        return best;
    }

    private Vec3 direction(int from, int to) {
        return Vec3.at(mesh.positions(), parentOf(to))
                .minus(Vec3.at(mesh.positions(), parentOf(from)))
                .unit();
    }

    /** Gives each fan of triangles about a particle its own copy, and returns whether there was more than one. */
    private boolean separate(int particle, Seam seam) {
        int[] own = cornersOf(particle), around = neighboursOf(particle);
        DisjointSets fans = new DisjointSets(own.length);
        for (int i = 0; i < around.length; i++) {
            for (int j = 0; j < i; j++) {
                if (around[i] == around[j] && seam.holds(own[i / 2] / 3, own[j / 2] / 3, around[i])) {
                    fans.join(i / 2, j / 2);
                }
            }
        }
        int before = copies.size();
        for (int i = 1; i < own.length; i++) {
            triangles[own[i]] = fans.find(i) == i ? copyOf(particle) : triangles[own[fans.find(i)]];
        }
        return copies.size() > before;
    }
}
