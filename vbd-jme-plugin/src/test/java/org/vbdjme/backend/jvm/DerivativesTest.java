package org.vbdjme.backend.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_GRIP;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL_STIFFNESS;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;
import static org.vbdjme.backend.Layout.CONTACT_TANGENT_STIFFNESS;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.Probes;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.mesh.Tets;

/** Forces and Hessians against central differences. */
class DerivativesTest {
    private static final float DELTA = 1e-3f;

    @RepeatedTest(5)
    void aVertexsBlockIsThatOfTheTextbookEnergyEvenWhenInverted(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        TetMesh mesh = Blocks.of(3, 3, 2, 1);
        RestBody rest = new RestBody(
                Mesher.embed(new Surface(mesh.getPositions(), Tets.boundaryTriangles(mesh.getTets())), mesh));
        PackedBody body = new PackedSolid(rest, CoarseLevel.of(rest));
        // E = 2.6 and Poisson's ratio 0.3
        body.conditions.moduli = new Moduli(0, 1, 2.5f, 0);
        NeoHookean textbook = new NeoHookean(mesh, 2.6, 0.3, 1);
        double[] x = new double[textbook.rest.length], forces = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[3 * rest.sourceIndex[i / 3] + i % 3] = body.position[i + i / 3] += 2 * random.nextFloat();
        }
        int[] packets = body.packets.records;
        for (int packet = 0; packet < packets.length; packet += PACKET_SIZE) {
            for (int lane = 0; lane < packets[packet + PACKET_COUNT]; lane++) {
                int at = 3 * rest.sourceIndex[packets[packet + PACKET_FIRST] + lane];
                Block block = new Sweep().block(body, packet, lane);
                assertModels(block, 1e-3f, move -> {
                    double[] moved = x.clone();
                    Arrays.setAll(moved, i -> x[i] + (i / 3 == at / 3 ? move.get(i % 3) : 0));
                    return textbook.evaluate(moved, forces);
                });
            }
        }
    }

    @Test
    void aContactsForceIsItsEnergysSlopeWhetherItSticksOrSlides() {
        Probes probes = new Probes(new Embedding(new int[4], new float[] {1, 0, 0, 0}), new int[0], 1);
        probes.contactCounts[0] = 1;
        Packed.store(probes.contacts, CONTACT_NORMAL, new Vector3f(1, 2, 2).normalizeLocal());
        Packed.store(probes.contacts, CONTACT_SLIP, new Vector3f(0.02f, 0, 0.03f));
        probes.contacts[CONTACT_GAP] = -0.02f;
        probes.contacts[CONTACT_NORMAL_STIFFNESS] = 5;
        probes.contacts[CONTACT_TANGENT_STIFFNESS] = 3;
        ToDoubleFunction<Vector3f> energy = move -> new Contact().respond(probes, 0, move).energy;

        probes.contacts[CONTACT_GRIP] = 1;
        assertModels(new Contact().respond(probes, 0, Vector3f.ZERO), 2e-3f, energy);
        probes.contacts[CONTACT_GRIP] = 0.01f;
        assertForce(new Contact().respond(probes, 0, Vector3f.ZERO), 1e-4f, energy);
    }

    private static void assertModels(Block block, float tolerance, ToDoubleFunction<Vector3f> energy) {
        assertForce(block, tolerance, energy);
        for (int i = 0; i < 9; i++) {
            Vector3f a = nudge(i / 3), b = nudge(i % 3);
            double second = slope(move -> slope(energy, move, b), Vector3f.ZERO, a);
            assertEquals(second, a.dot(block.times(b, new Vector3f())) / (DELTA * DELTA), tolerance);
        }
    }

    private static void assertForce(Block block, float tolerance, ToDoubleFunction<Vector3f> energy) {
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(-slope(energy, Vector3f.ZERO, nudge(axis)), block.force.get(axis), tolerance);
        }
    }

    private static double slope(ToDoubleFunction<Vector3f> function, Vector3f at, Vector3f nudge) {
        return (function.applyAsDouble(at.add(nudge)) - function.applyAsDouble(at.subtract(nudge))) / (2 * DELTA);
    }

    private static Vector3f nudge(int axis) {
        Vector3f nudge = new Vector3f();
        nudge.set(axis, DELTA);
        return nudge;
    }
}
