package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Quilt;
import org.vbdjme.backend.ThinNodes;

/** A thin body's coarse level, whose matrix is the sweeps' own as it is now. See galerkin.cl. */
final class Galerkin implements Level {
    private final Tangents tangents = new Tangents();
    private final Band band = new Band();
    private final Vector3f term = new Vector3f();
    private final Slicer<Galerkin> slicer = new Slicer<>(this, Galerkin::new);
    /** Whether the body in hand has a contact with some stiffness. */
    private boolean pressed;

    private final Pass<Galerkin> opening = (kernel, body, slice, cue) ->
            kernel.openColumns((PackedThin) body, slice, isStale((PackedThin) body, cue), pressed);

    @Override
    public float[] vectors(PackedBody body) {
        return ((PackedThin) body).nodes.vectors;
    }

    @Override
    public int length(PackedBody body) {
        return 4 * ((PackedThin) body).nodes.count;
    }

    @Override
    public boolean open(PackedBody packed, Cue cue) {
        PackedThin body = (PackedThin) packed;
        if (isStale(body, cue)) {
            Quilt quilt = body.nodes.quilt(body.weave);
            slicer.range(body, 0, quilt.panels.length, cue, Galerkin::measurePanels);
            tangents.measureLinks(body, quilt.stiffnesses);
        }
        pressed = false;
        for (int v = 0; v < body.vertexCount && !pressed; v++) {
            pressed = isPressed(body, v);
        }
        slicer.range(body, 0, body.nodes.count, cue, opening);
        if (pressed || isStale(body, cue)) {
            band.factor(body.nodes, body.nodes.bands.length / 2);
        }
        return false;
    }

    @Override
    public void precondition(PackedBody body) {
        ThinNodes nodes = ((PackedThin) body).nodes;
        System.arraycopy(nodes.vectors, RESIDUAL * length(body), nodes.vectors, WORK * length(body), length(body));
        band.solve(nodes, nodes.bands.length / 2);
    }

    @Override
    public Vector3f prolong(PackedBody body, int vertex, int moves, Vector3f store) {
        ThinNodes nodes = ((PackedThin) body).nodes;
        store.zero();
        for (int place = 4 * vertex; place < 4 * vertex + 4; place++) {
            addTo(store, nodes.weights[place], nodes.vectors, moves + 4 * nodes.ofVertex[place]);
        }
        return store;
    }

    @Override
    public void prolongAll(PackedBody body, Slice slice, int moves, Vector3f scratch) {
        ThinNodes nodes = ((PackedThin) body).nodes;
        float[] vectors = nodes.vectors, weights = nodes.weights, step = body.step;
        float longest = ((PackedThin) body).thin.longestMove;
        for (int at = 4 * slice.first, end = 4 * slice.end; at < end; at += 4) {
            float x = 0, y = 0, z = 0;
            for (int k = 0; k < 4; k++) {
                int node = moves + 4 * nodes.ofVertex[at + k];
                x += weights[at + k] * vectors[node];
                y += weights[at + k] * vectors[node + 1];
                z += weights[at + k] * vectors[node + 2];
            }
            // Rounding can ruin the factor of a matrix that is too stiff for floats. The sweeps then carry on alone.
            store(step, at, x * x + y * y + z * z < longest * longest ? scratch.set(x, y, z) : Vector3f.ZERO);
        }
    }

    @Override
    public void restrict(PackedBody body, Meetings meetings) {
        int work = WORK * length(body);
        Arrays.fill(vectors(body), work, work + length(body), 0);
        for (int v = 0; v < body.vertexCount; v++) {
            if (body.touching[v] > 1) {
                share(((PackedThin) body).nodes, v, Press.spotForce(meetings, body, v, term), work);
            }
        }
    }

    /** Adds a force on a vertex to its nodes, in the vector that starts at a place. */
    private static void share(ThinNodes nodes, int v, Vector3f force, int vector) {
        for (int place = 4 * v; place < 4 * v + 4; place++) {
            if (nodes.weights[place] > 0) {
                add(nodes.vectors, vector + 4 * nodes.ofVertex[place], nodes.weights[place], force);
            }
        }
    }

    private static boolean isStale(PackedThin body, Cue cue) {
        return cue.substep % body.thin.assemblyPeriod == 0 && !cue.stage.extra();
    }

    /** The residual's pass has kept the stiffness of each touching vertex's contacts. */
    private static boolean isPressed(PackedThin body, int v) {
        float[] kept = body.probes.blocks;
        return body.touching[v] != 0 && kept[16 * v + 4] + kept[16 * v + 9] + kept[16 * v + 14] > 0;
    }

    private void measurePanels(PackedBody packed, Slice panels, Cue cue) {
        PackedThin body = (PackedThin) packed;
        Quilt quilt = body.nodes.quilt(body.weave);
        for (int i = panels.first; i < panels.end; i++) {
            tangents.measure(body, quilt.panels[i], quilt.stiffnesses);
        }
    }

    /** Sets some nodes' residuals and, if anything is new, their columns of the band that is to be factored. */
    private void openColumns(PackedThin body, Slice own, boolean stale, boolean anyPressed) {
        ThinNodes nodes = body.nodes;
        if (stale) {
            Assembly.assemble(body, own);
        }
        for (int node = own.first; node < own.end; node++) {
            int first = nodes.supportStarts[node], end = nodes.supportStarts[node + 1];
            blend(body.step, nodes.supportVertices, nodes.supportWeights, first, end, term);
            store(nodes.vectors, RESIDUAL * length(body) + 4 * node, term);
            if (stale || anyPressed) {
                float[] m = nodes.bands;
                int elastic = Band.blockAt(nodes, node, node), at = m.length / 2 + elastic;
                System.arraycopy(m, elastic, m, at, BAND_BLOCK * nodes.width);
                for (int i = first; anyPressed && i < end; i++) {
                    if (isPressed(body, nodes.supportVertices[i])) {
                        addVertex(body, nodes.supportVertices[i], node, nodes.supportWeights[i]);
                    }
                }
                Band.addIdentity(m, at, nodes.ridge * (m[at] + m[at + 5] + m[at + 10]));
            }
        }
    }

    /** Adds a vertex's contacts to the column of a node that has some share in it. */
    private static void addVertex(PackedThin body, int v, int node, float share) {
        ThinNodes nodes = body.nodes;
        float[] m = nodes.bands, kept = body.probes.blocks;
        float xx = kept[16 * v + 4], xy = kept[16 * v + 5], xz = kept[16 * v + 6];
        float yy = kept[16 * v + 9], yz = kept[16 * v + 10], zz = kept[16 * v + 14];
        for (int place = 4 * v; place < 4 * v + 4; place++) {
            if (nodes.ofVertex[place] >= node) {
                int at = m.length / 2 + Band.blockAt(nodes, nodes.ofVertex[place], node);
                float w = share * nodes.weights[place];
                add(m, at, w * xx, w * xy, w * xz);
                add(m, at + 4, w * xy, w * yy, w * yz);
                add(m, at + 8, w * xz, w * yz, w * zz);
            }
        }
    }
}
