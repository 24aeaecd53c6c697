package org.vbdjme.sim;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Packed;
import org.vbdjme.mesh.Chains;
import org.vbdjme.mesh.Remesh;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.Splitter;

/** Decides where a thin body gives way, under strain or under a blade. One of these serves for one change. */
final class Tearing {
    /** One break eases the strain around it, so only this many springs snap in a step, at the worst places. */
    private static final int MOST_SNAPS = 3;
    /** The edges that a crack may run in a step. Only one runs, since two would meet and leave scraps. */
    private static final int LONGEST_RUN = 60;

    /** Where it gave way, from the body's origin. */
    final List<Vector3f> places = new ArrayList<>();

    private final RestThin rest;
    private final float[] position;
    private final BitSet pinned;
    private final Splitter splitter;

    Tearing(RestThin rest, float[] position, BitSet pinned) {
        this.rest = rest;
        this.position = position;
        this.pinned = pinned;
        splitter = new Splitter(rest.source);
    }

    /** Returns whether anything is strained past a limit. It allocates nothing. */
    static boolean isDue(RestThin rest, float[] position, float limit) {
        for (int corner = 0; corner < rest.triangles.length; corner++) {
            int next = rest.triangles[corner % 3 == 2 ? corner - 2 : corner + 1];
            if (edgeStrain(rest, position, rest.triangles[corner], next) > limit) {
                return true;
            }
        }
        for (int s = 0; s < rest.springEnds.length / 2; s++) {
            if (springStrain(rest, position, s) > limit) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    Remesh tear(float limit) {
        if (rest.triangles.length > 0) {
            crackCloth(limit);
        } else {
            snapSprings(limit);
        }
        return splitter.result();
    }

    /** Cuts with a blade that is measured from the body's origin. */
    @Nullable
    Remesh cut(Blade blade) {
        float[] heights = new float[rest.vertexCount()];
        for (int p = 0; p < heights.length; p++) {
            heights[p] = blade.height(at(p));
        }
        int[] corners = rest.source.triangles();
        for (int p : splitter.part(
                p -> blade.reaches(at(p)),
                t -> heights[corners[3 * t]] + heights[corners[3 * t + 1]] + heights[corners[3 * t + 2]] > 0)) {
            places.add(at(p));
        }
        for (int s = 0; s < rest.source.springs().size(); s++) {
            int a = rest.source.springs().get(s).a(),
                    b = rest.source.springs().get(s).b();
            if ((heights[a] > 0) != (heights[b] > 0)) {
                float share = heights[a] / (heights[a] - heights[b]);
                Vector3f crossing = at(a).interpolateLocal(at(b), share);
                if (blade.reaches(crossing)) {
                    splitter.snap(s, share < 0.5f ? a : b, this::isPinned);
                    places.add(crossing);
                }
            }
        }
        return splitter.result();
    }

    private void crackCloth(float limit) {
        double[] strains = new double[rest.vertexCount()];
        Arrays.setAll(
                strains,
                p -> isPinned(p)
                        ? 0
                        : Arrays.stream(neighboursOf(p))
                                .mapToDouble(other -> edgeStrain(rest, position, rest.renumbered[p], other))
                                .max()
                                .orElse(0));
        int[] worstFirst = worstFirst(strains.length, p -> strains[p], limit);
        BitSet eased = new BitSet();
        for (int i = 0; i < worstFirst.length && places.isEmpty(); i++) {
            run(worstFirst[i], pullAt(worstFirst[i]), p -> strains[p] > limit / 2, eased, LONGEST_RUN);
        }
    }

    /** The load that a crack sheds goes to its tips, so it runs on through cloth that is not yet at the limit. */
    private void run(int particle, float[] pull, IntPredicate taut, BitSet eased, int edgesLeft) {
        int old = splitter.parentOf(particle);
        if (edgesLeft > 0 && taut.test(old) && !eased.get(old)) {
            eased.set(old);
            int count = splitter.particleCount();
            int[] tips = splitter.crack(particle, pull);
            for (int made = count; made < splitter.particleCount(); made++) {
                places.add(at(splitter.parentOf(made)));
            }
            for (int tip : tips) {
                run(tip, pull, taut, eased, edgesLeft - 1);
            }
        }
    }

    /** Returns the direction at rest in which the edges about a particle are most stretched. */
    private float[] pullAt(int particle) {
        int v = rest.renumbered[particle];
        List<Vector3f> pulls = Arrays.stream(neighboursOf(particle))
                .mapToObj(other -> Packed.addTo(
                                Packed.load(rest.positions, 3 * other, new Vector3f()), -1, rest.positions, 3 * v)
                        .normalizeLocal()
                        .multLocal(Math.max(0, edgeStrain(rest, position, v, other))))
                .toList();
        Vector3f
                strongest =
                        pulls.stream()
                                .max(Comparator.comparingDouble(Vector3f::length))
                                .orElseThrow(),
                sum = new Vector3f();
        pulls.forEach(pull -> Packed.addTo(sum, pull.dot(strongest), pull));
        return sum.divideLocal(sum.length()).toArray(null);
    }

    /** The springs of a chain bear one load, which goes with the first of them to break. */
    private void snapSprings(float limit) {
        int[] chains = new Chains(rest.source).ofSpring;
        BitSet broken = new BitSet();
        for (int s : worstFirst(chains.length, each -> springStrain(rest, position, each), limit)) {
            if (!broken.get(chains[s]) && broken.cardinality() < MOST_SNAPS) {
                broken.set(chains[s]);
                int end = rest.source.springs().get(s).b();
                splitter.snap(s, end, this::isPinned);
                places.add(at(end));
            }
        }
    }

    private static int[] worstFirst(int count, IntToDoubleFunction strain, float limit) {
        return IntStream.range(0, count)
                .filter(i -> strain.applyAsDouble(i) > limit)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -strain.applyAsDouble(i)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int[] neighboursOf(int particle) {
        return rest.neighbours.row(rest.renumbered[particle]);
    }

    private boolean isPinned(int particle) {
        return pinned.get(rest.renumbered[particle]);
    }

    private Vector3f at(int particle) {
        return Packed.load(position, 4 * rest.renumbered[particle], new Vector3f());
    }

    /** An edge much shorter than the rest is measured as if it were not, or a sliver would tear at a touch. */
    private static float edgeStrain(RestThin rest, float[] position, int a, int b) {
        float length = distance(rest.positions, 3 * a, 3 * b);
        return (distance(position, 4 * a, 4 * b) - length) / Math.max(length, rest.spacing() / 4);
    }

    private static float springStrain(RestThin rest, float[] position, int s) {
        float length = rest.source.springs().get(s).length();
        return (distance(position, 4 * rest.springEnds[2 * s], 4 * rest.springEnds[2 * s + 1]) - length)
                / Math.max(length, rest.spacing() / 4);
    }

    private static float distance(float[] x, int a, int b) {
        return FastMath.sqrt(
                FastMath.sqr(x[a] - x[b]) + FastMath.sqr(x[a + 1] - x[b + 1]) + FastMath.sqr(x[a + 2] - x[b + 2]));
    }
}
