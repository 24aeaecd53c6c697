package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Elements.gradient;
import static org.vbdjme.backend.Layout.COROTATED;
import static org.vbdjme.backend.Layout.NEO_HOOKEAN;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.TET_SIZE;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Elements;
import org.vbdjme.backend.PackedSolid;

/** The solids' laws that need the whole deformation gradient F. The derivation is in stress.cl. */
final class Stress {
    private static final int ROOT_STEPS = 3;

    // The tet in hand. Matrices are stored by columns.
    private final float[] f = new float[9], cof = new float[9], stress = new float[9];
    private final float[] start = new float[9], change = new float[9];
    private final Vector3f term = new Vector3f();

    /** Stores the gradient of a field over a whole tet, whose corners are places in the field. */
    static void differentiate(float[] field, int o, int a, int b, int c, float[] tets, int tet, float[] store) {
        for (int i = 0; i < 3; i++) {
            float p = field[a + i] - field[o + i], q = field[b + i] - field[o + i], r = field[c + i] - field[o + i];
            store[i] = p * tets[tet] + q * tets[tet + 3 * PACKET] + r * tets[tet + 6 * PACKET];
            store[i + 3] = p * tets[tet + PACKET] + q * tets[tet + 4 * PACKET] + r * tets[tet + 7 * PACKET];
            store[i + 6] = p * tets[tet + 2 * PACKET] + q * tets[tet + 5 * PACKET] + r * tets[tet + 8 * PACKET];
        }
    }

    /** The same, over the tet with a number. It returns where that is among the whole tets. */
    static int differentiate(float[] field, Elements elements, int t, float[] store) {
        int tet = Elements.placeOf(t, TET_SIZE);
        differentiate(
                field,
                4 * corner(elements, t, 0),
                4 * corner(elements, t, 1),
                4 * corner(elements, t, 2),
                4 * corner(elements, t, 3),
                elements.wholeTets,
                tet,
                store);
        return tet;
    }

    static int corner(Elements elements, int t, int k) {
        return elements.tetCorners[Elements.placeOf(t, 4) + PACKET * k];
    }

    /** Stores a matrix's cofactors, and returns its determinant. */
    static float cofactor(float[] m, float[] store) {
        for (int x = 0, y = 3, z = 6; x < 9; x += 3, y = z, z = x - 3) {
            store[x] = m[y + 1] * m[z + 2] - m[y + 2] * m[z + 1];
            store[x + 1] = m[y + 2] * m[z] - m[y] * m[z + 2];
            store[x + 2] = m[y] * m[z + 1] - m[y + 1] * m[z];
        }
        return m[0] * store[0] + m[1] * store[1] + m[2] * store[2];
    }

    static float dot(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < 9; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns a matrix times the gradient of the weight of one of a whole tet's four corners. */
    static Vector3f timesGradient(float[] m, float[] tets, int tet, int corner, Vector3f store) {
        float x = gradient(tets, tet, corner),
                y = gradient(tets, tet + PACKET, corner),
                z = gradient(tets, tet + 2 * PACKET, corner);
        return store.set(
                m[0] * x + m[3] * y + m[6] * z, m[1] * x + m[4] * y + m[7] * z, m[2] * x + m[5] * y + m[8] * z);
    }

    /** Adds the tets about a vertex, which is a place in the positions, to its block. */
    void addTets(PackedSolid body, int packet, int lane, int v, Block block) {
        int[] strip = body.elements.stripVertices, records = body.packets.records;
        float[] tets = body.elements.stripTets;
        for (int row = records[packet + PACKET_FACE_START] + 2; row < records[packet + PACKET_FACE_END]; row++) {
            int at = PACKET * row + lane, tet = TET_SIZE * PACKET * row + lane;
            float volume = tets[tet + 9 * PACKET];
            if (volume > 0) {
                differentiate(
                        body.position,
                        v,
                        4 * strip[at - 2 * PACKET],
                        4 * strip[at - PACKET],
                        4 * strip[at],
                        tets,
                        tet,
                        f);
                findStress(body.conditions);
                addTo(block.force, -volume, timesGradient(stress, tets, tet, 0, term));
                term.set(gradient(tets, tet, 0), gradient(tets, tet + PACKET, 0), gradient(tets, tet + 2 * PACKET, 0));
                float even = (body.conditions.method == NEO_HOOKEAN ? 1 : 2)
                        * body.conditions.moduli.mu()
                        * volume
                        * term.lengthSquared();
                block.stiffen(even, bulkOf(body.conditions) * volume, timesGradient(cof, tets, tet, 0, term));
            }
        }
    }

    /** Adds the forces of a row of tets to their corners' steps. */
    void addForces(PackedSolid body, int row) {
        float[] tets = body.elements.wholeTets;
        for (int t = PACKET * row; t < PACKET * (row + 1); t++) {
            int tet = differentiate(body.position, body.elements, t, f);
            findStress(body.conditions);
            for (int k = 0; k < 4; k++) {
                add(
                        body.step,
                        4 * corner(body.elements, t, k),
                        -tets[tet + 9 * PACKET],
                        timesGradient(stress, tets, tet, k, term));
            }
        }
    }

    /** Adds the coefficients of the square and the cube of the step's length, from the slopes at 0, 1/2 and 1. */
    void fitCubic(PackedSolid body, Slice rows) {
        float[] powers = rows.sums;
        for (int t = PACKET * rows.first; t < PACKET * rows.end; t++) {
            differentiate(body.position, body.elements, t, start);
            float volume = body.elements.wholeTets[differentiate(body.step, body.elements, t, change) + 9 * PACKET];
            float first = slopeAt(body, 0), middle = slopeAt(body, 0.5f) - first, end = slopeAt(body, 1) - first;
            powers[2] += volume * (2 * middle - end / 2);
            powers[3] += volume * (2 * end - 4 * middle) / 3;
        }
    }

    private float slopeAt(PackedSolid body, float length) {
        for (int i = 0; i < 9; i++) {
            f[i] = start[i] + length * change[i];
        }
        findStress(body.conditions);
        return dot(stress, change);
    }

    private static float bulkOf(Conditions conditions) {
        float mu = conditions.moduli.mu();
        return conditions.moduli.lambda()
                - (conditions.method == COROTATED ? mu : conditions.method == NEO_HOOKEAN ? 0 : mu / 6);
    }

    /** Finds the cofactors and the first Piola-Kirchhoff stress of the F in hand. */
    private void findStress(Conditions conditions) {
        float mu = conditions.moduli.mu(),
                squares = dot(f, f),
                j = cofactor(f, cof),
                pressure = bulkOf(conditions) * (j - 1);
        if (conditions.method != COROTATED) {
            mix(conditions.method == NEO_HOOKEAN ? mu : mu * 4 * squares / (3 * squares + 3), pressure - mu);
            return;
        }
        float areas = dot(cof, cof), sum = FastMath.sqrt(squares + 2 * FastMath.sqrt(3 * areas));
        float least = 1e-3f * sum * squares + Elastic.TINY, pairs = (sum * sum - squares) / 2;
        for (int i = 0; i < ROOT_STEPS; i++) {
            sum -= (pairs * pairs - areas - 2 * sum * j) / (2 * Block.atLeast(sum * pairs - j, least));
            pairs = (sum * sum - squares) / 2;
        }
        float scale = 2 * mu / Block.atLeast(sum * pairs - j, least);
        mix(2 * mu - scale * (sum * sum - pairs), pressure - scale * sum);
        for (int at = 0; at < 9; at += 3) {
            float x = scale * (f[0] * f[at] + f[1] * f[at + 1] + f[2] * f[at + 2]);
            float y = scale * (f[3] * f[at] + f[4] * f[at + 1] + f[5] * f[at + 2]);
            float z = scale * (f[6] * f[at] + f[7] * f[at + 1] + f[8] * f[at + 2]);
            stress[at] += x * f[0] + y * f[3] + z * f[6];
            stress[at + 1] += x * f[1] + y * f[4] + z * f[7];
            stress[at + 2] += x * f[2] + y * f[5] + z * f[8];
        }
    }

    private void mix(float ofF, float ofCofactors) {
        for (int i = 0; i < 9; i++) {
            stress[i] = ofF * f[i] + ofCofactors * cof[i];
        }
    }
}
