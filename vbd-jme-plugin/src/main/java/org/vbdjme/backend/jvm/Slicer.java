package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.MOST_SLICES;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;

/**
 * Runs a kernel's passes over a body. A large body is cut into a fixed number of slices, which the crew may share, and
 * whose sums are added in order. Each method returns those sums, which last until the next call.
 *
 * @param <K> the kernel
 */
final class Slicer<K> {
    private final List<K> kernels = new ArrayList<>();
    private final Supplier<K> maker;
    private final Slice[] slices = new Slice[MOST_SLICES];
    private final Crew.Job job = this::runSlice;

    // The pass in hand. It covers the vertices or not, and then a range.
    private @Nullable Pass<K> pass;
    private @Nullable PackedBody body;
    private @Nullable Cue cue;
    private boolean overVertices;
    private int first, end;

    /** Takes the leader's own kernel, and a source of more for its helpers. */
    Slicer(K own, Supplier<K> maker) {
        kernels.add(own);
        this.maker = maker;
        Arrays.setAll(slices, slice -> new Slice());
    }

    /** A slice has its share of each colour in every pass, so that its vertices stay in one core's cache. */
    float[] vertices(PackedBody of, Cue told, Pass<K> next) {
        return run(of, told, next, true, of.vertexCount, of.vertexCount);
    }

    /** Covers the first so many probes. A thin body's first are its vertices. */
    float[] probes(PackedBody of, int count, Cue told, Pass<K> next) {
        boolean thin = of instanceof PackedThin;
        return run(of, told, next, thin, thin ? of.vertexCount : 0, count);
    }

    float[] range(PackedBody of, int from, int to, Cue told, Pass<K> next) {
        return run(of, told, next, false, from, to);
    }

    private float[] run(PackedBody of, Cue told, Pass<K> next, boolean vertices, int from, int to) {
        float[] sums = slices[0].sums;
        if (!of.conditions.sliced) {
            Arrays.fill(sums, 0);
            slices[0].first = vertices ? 0 : from;
            slices[0].end = to;
            next.run(kernels.get(0), of, slices[0], told);
            return sums;
        }
        pass = next;
        body = of;
        cue = told;
        overVertices = vertices;
        first = from;
        end = to;
        share(told.crew);
        // A body that has left the world must not be kept.
        body = null;
        for (int slice = 1; slice < MOST_SLICES; slice++) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += slices[slice].sums[i];
            }
        }
        return sums;
    }

    private void share(@Nullable Crew crew) {
        if (crew == null) {
            for (int slice = 0; slice < MOST_SLICES; slice++) {
                runSlice(0, slice);
            }
            return;
        }
        while (kernels.size() < crew.size()) {
            kernels.add(maker.get());
        }
        crew.share(MOST_SLICES, job);
    }

    private void runSlice(int member, int index) {
        PackedBody of = Objects.requireNonNull(body);
        Slice slice = slices[index];
        Arrays.fill(slice.sums, 0);
        int[] starts = of.packets.colourStarts;
        for (int colour = 0; overVertices && colour + 1 < starts.length; colour++) {
            slice.first = firstVertex(of, Members.between(starts[colour], starts[colour + 1], index, MOST_SLICES));
            slice.end = firstVertex(of, Members.between(starts[colour], starts[colour + 1], index + 1, MOST_SLICES));
            visit(member, of, slice);
        }
        slice.first = Members.between(first, end, index, MOST_SLICES);
        slice.end = Members.between(first, end, index + 1, MOST_SLICES);
        visit(member, of, slice);
    }

    private void visit(int member, PackedBody of, Slice slice) {
        if (slice.first < slice.end) {
            Objects.requireNonNull(pass).run(kernels.get(member), of, slice, Objects.requireNonNull(cue));
        }
    }

    private static int firstVertex(PackedBody of, int packet) {
        return packet < of.packets.count() ? of.packets.records[PACKET_SIZE * packet + PACKET_FIRST] : of.vertexCount;
    }
}
