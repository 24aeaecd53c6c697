package org.vbdjme.backend.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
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
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Probes;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Grain;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.mesh.ThinLattice;
import org.vbdjme.mesh.ThinLevel;
import org.vbdjme.mesh.ThinMesh;

/** Forces and Hessians against central differences. */
class DerivativesTest {
    private static final float DELTA = 1e-3f;

    @ParameterizedTest
    @EnumSource
    void eachLawsForceIsTheSlopeOfItsEnergyWhenDentedAndUneven(Law law) {
        Random random = new Random(2);
        TetMesh mesh = Blocks.of(2, 2, 1, 1);
        Grain grain = new Grain(new RestBody(Blocks.solidOf(mesh)));
        PackedSolid body = new PackedSolid(grain, CoarseLevel.of(grain.body));
        Moduli moduli = body.conditions.moduli = new Moduli(0, 1, 2.5f, 0);
        float[] factors = new float[mesh.getTetCount()], x = body.position;
        IntStream.range(0, factors.length).forEach(t -> factors[t] = 0.5f + random.nextFloat());
        IntStream.range(0, x.length).forEach(i -> x[i] += 0.6f * random.nextFloat());
        grain.setStiffness(factors);
        body.weigh(law.ordinal(), true);
        body.conditions.flowShare = 0.05f;
        new Plastic().dent(body, 0);
        body.keepDents();
        assertNotEquals(1, grain.dents()[0]);
        Elastic.findForces(body, new Stress());
        int[] packets = body.packets.records;
        for (int packet = 0; packet < packets.length; packet += PACKET_SIZE) {
            for (int lane = 0; lane < packets[packet + PACKET_COUNT]; lane++) {
                Vector3f force = Elastic.block(body, packet, lane, new Stress(), new Block()).force;
                for (int axis = 0, at = 4 * (packets[packet + PACKET_FIRST] + lane); axis < 3; axis++, at++) {
                    float[] ahead = x.clone(), behind = x.clone();
                    ahead[at] += 4e-3f;
                    behind[at] -= 4e-3f;
                    assertEquals(
                            (grain.energy(law, moduli, behind) - grain.energy(law, moduli, ahead)) / 8e-3,
                            force.get(axis),
                            2e-3);
                    assertEquals(force.get(axis), body.step[at], 1e-4f);
                }
            }
        }
    }

    @RepeatedTest(5)
    void aVertexsBlockIsThatOfTheTextbookEnergyEvenWhenInverted(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        TetMesh mesh = Blocks.of(3, 3, 2, 1);
        RestBody rest = new RestBody(Blocks.solidOf(mesh));
        PackedSolid body = new PackedSolid(new Grain(rest), CoarseLevel.of(rest));
        // E = 2.6 and Poisson's ratio 0.3
        body.conditions.moduli = new Moduli(0, 1, 2.5f, 0);
        NeoHookean textbook = new NeoHookean(mesh, 2.6, 0.3, 1);
        double[] x = new double[textbook.rest.length], forces = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[3 * rest.sourceIndex[i / 3] + i % 3] = body.position[i + i / 3] += 2 * random.nextFloat();
        }
        Elastic.findForces(body, new Stress());
        int[] packets = body.packets.records;
        for (int packet = 0; packet < packets.length; packet += PACKET_SIZE) {
            for (int lane = 0; lane < packets[packet + PACKET_COUNT]; lane++) {
                int at = 3 * rest.sourceIndex[packets[packet + PACKET_FIRST] + lane];
                Block block = Elastic.block(body, packet, lane, new Stress(), new Block());
                Vector3f byElements = Packed.load(body.step, 4 * rest.renumbered[at / 3], new Vector3f());
                assertEquals(0, byElements.distance(block.force), 1e-4f);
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

    @RepeatedTest(6)
    void aThinBodysForcesAreTheSlopesOfTheirEnergies(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        float[] rest = {0, 0, 0, 1, 0, 0, 0.3f, 0.9f, 0, 0.6f, -0.7f, 0.4f};
        RestThin shape = new RestThin(ThinMesh.ofTriangles(rest, new int[] {0, 1, 2, 1, 0, 3}));
        PackedThin body = new PackedThin(shape, ThinLevel.of(shape, ThinLattice.over(shape.source), new BitSet()));
        // Young's modulus 3 and Poisson's ratio 0.5
        body.conditions.moduli = new Moduli(0, 1, 2, 0);
        body.thin.young = 3;
        body.thin.wrinkling = 0.1f;
        body.thin.bending = 0.7f;
        body.thin.membrane = repetition.getCurrentRepetition() % 3;
        Vector3f[] x = new Vector3f[4];
        for (int v = 0; v < 4; v++) {
            x[v] = Packed.load(rest, 3 * v, new Vector3f())
                    .addLocal(0.6f * random.nextFloat(), 0.6f * random.nextFloat(), random.nextFloat());
            Packed.store(body.position, 4 * shape.renumbered[v], x[v]);
        }
        new Bending().run(body, new Cue());
        for (Batch batch : body.weave.batches()) {
            var blocks = new Membrane().sumBlocks(body, batch, true);
            for (int lane = 0; lane < batch.count(); lane++) {
                int v = shape.sourceIndex[batch.first() + lane];
                // The rest angle has a deliberate flaw of some milliradians.
                assertForce(blocks.get(lane, new Block()), 1e-2f, move -> {
                    Vector3f[] moved = x.clone();
                    moved[v] = x[v].add(move);
                    return hingedEnergy(
                            BufferUtils.getVector3Array(BufferUtils.createFloatBuffer(rest)),
                            moved,
                            body.thin.membrane);
                });
            }
        }
    }

    /** The energy of two triangles on the edge from vertex 0 to vertex 1, by way of their singular values. */
    private static double hingedEnergy(Vector3f[] rest, Vector3f[] x, int membrane) {
        boolean stvk = membrane == Layout.STVK_MEMBRANE;
        double energy = 0, areas = 0;
        for (int wing = 2; wing < 4; wing++) {
            double height = Math.hypot(rest[wing].y, rest[wing].z);
            Vector3f along = x[1].subtract(x[0]),
                    up =
                            x[wing].subtract(x[0])
                                    .subtractLocal(along.mult(rest[wing].x))
                                    .divideLocal((float) height);
            double sum = along.lengthSquared() + up.lengthSquared(),
                    product = along.cross(up).length();
            double most = (Math.sqrt(sum + 2 * product) + Math.sqrt(sum - 2 * product)) / 2, least = product / most;
            double major = stvk ? (most * most - 1) / 2 : most - 1, minor = stvk ? (least * least - 1) / 2 : least - 1;
            double hooke = major * major + minor * minor + (major + minor) * (major + minor);
            double wrinkled = minor > -major / 2 ? hooke : 1.5 * Math.pow(Math.max(0, major), 2);
            double corotated = major * major + minor * minor + (product - 1) * (product - 1);
            energy += height
                    / 2
                    * (stvk ? hooke : membrane == Layout.COROTATED_MEMBRANE ? corotated : 0.1 * hooke + 0.9 * wrinkled);
            areas += height / 2;
        }
        return energy + 0.7 / areas * Math.pow(dihedral(x) - dihedral(rest), 2) / 2;
    }

    private static double dihedral(Vector3f[] x) {
        Vector3f edge = x[1].subtract(x[0]).normalizeLocal(),
                first = edge.cross(x[2].subtract(x[0])),
                second = x[3].subtract(x[0]).cross(edge);
        return Math.atan2(first.cross(second).dot(edge), first.dot(second));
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
