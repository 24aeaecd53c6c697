package org.vbdjme.scene;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Chains;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.ThinBody;

/**
 * Draws each chain of springs as a tube with flat ends. The texture goes once round it in u. In v it repeats at the
 * same distance, counted from the chain's end, so that it runs out with a rope that is wound.
 */
public final class TubeDrawer implements Drawer {
    private static final int SIDES = 8;
    /** The seam has two vertices. */
    private static final int RING = SIDES + 1;
    /** At each end, a ring for the cap's centre and one for its rim. */
    private static final int CAP_RINGS = 2;

    private final @Nullable Placement placement;
    private final Matrix4f toLocal;
    private final Matrix4f normalToLocal;
    private final Vector3f tangent = new Vector3f();
    private final Vector3f side = new Vector3f();
    private final Vector3f centre = new Vector3f();
    private final Vector3f term = new Vector3f();
    private final Vector3f outward = new Vector3f();

    private @Nullable ThinMesh mesh;
    private List<int[]> chains = List.of();
    private List<RestPart> rest = List.of();
    /** For each chain, the way from its end to its seam. It is carried from frame to frame, so the tube never spins. */
    private float[] seams = new float[0];

    /** Takes a model from {@link DrawnModel#blank}. */
    public TubeDrawer(DrawnModel model) {
        placement =
                model.restParts().isEmpty() ? null : model.restParts().get(0).placement();
        toLocal = placement == null ? new Matrix4f() : placement.toLocal();
        normalToLocal = placement == null ? new Matrix4f() : placement.toBody().transposeLocal();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A mesh is replaced when it changes.
    public DrawnFrame draw(Body body, float[] positions, @Nullable DrawnFrame spare) {
        if (placement == null || !(body instanceof ThinBody network)) {
            return DrawnFrame.of(rest, spare);
        }
        if (network.mesh() != mesh) {
            // Winding changes a length in every step, but seldom the springs.
            if (mesh == null || !Arrays.equals(mesh.springEnds(), network.mesh().springEnds())) {
                lay(network.mesh(), network.radius(), placement);
            }
            mesh = network.mesh();
        }
        DrawnFrame frame = DrawnFrame.of(rest, spare);
        float[][] values = frame.part(0).values();
        for (int c = 0, ring = 0; c < chains.size(); ring += chains.get(c++).length + 2 * CAP_RINGS) {
            sweep(c, positions, network.radius(), values, ring);
        }
        Vectors.transform(toLocal, 1, values[0], 3);
        Vectors.transform(normalToLocal, 0, values[1], 3);
        for (int v = 0; v < values[1].length / 3; v++) {
            Vectors.set(values[1], v, Vectors.get(values[1], v, term).normalizeLocal());
        }
        frame.part(0).updateBounds();
        return frame;
    }

    private void lay(ThinMesh network, float radius, Placement where) {
        chains = new Chains(network).particles;
        seams = Arrays.copyOf(seams, 3 * chains.size());
        int rings =
                chains.stream().mapToInt(chain -> chain.length + 2 * CAP_RINGS).sum();
        // With no springs there is still a speck, so that the mesh has a bound.
        float[] texCoords = new float[2 * Math.max(3, RING * rings)];
        IntStream.Builder triangles = IntStream.builder();
        int first = 0;
        for (int[] chain : chains) {
            float along = 0;
            for (int k = 0; k < chain.length + 2 * CAP_RINGS; k++, first += RING) {
                along += k == 0
                        ? 0
                        : Vectors.get(network.positions(), particleOf(chain, k), centre)
                                .distance(Vectors.get(network.positions(), particleOf(chain, k - 1), term));
                // The rim's two rings are in one place, and have nothing between them.
                boolean joined = k > 0 && k != CAP_RINGS && k != chain.length + CAP_RINGS;
                for (int v = first; v < first + RING; v++) {
                    texCoords[2 * v] = (float) (v - first) / SIDES;
                    texCoords[2 * v + 1] = along / (FastMath.TWO_PI * radius);
                    if (joined && v > first) {
                        triangles
                                .add(v - RING - 1)
                                .add(v - RING)
                                .add(v)
                                .add(v - RING - 1)
                                .add(v)
                                .add(v - 1);
                    }
                }
            }
        }
        int floats = 3 * texCoords.length / 2;
        rest = List.of(new RestPart(
                List.of(
                        new Attribute(VertexBuffer.Type.Position, 3, new float[floats]),
                        new Attribute(VertexBuffer.Type.Normal, 3, new float[floats])),
                triangles.build().toArray(),
                where,
                new Relayout(null, texCoords)));
    }

    /** Rings run from the chain's end to its start. */
    private static int particleOf(int[] chain, int ring) {
        return chain[Math.max(0, Math.min(chain.length - 1, chain.length - 1 + CAP_RINGS - ring))];
    }

    private void sweep(int c, float[] positions, float radius, float[][] values, int firstRing) {
        int[] chain = chains.get(c);
        int last = chain.length + 2 * CAP_RINGS - 1;
        Vectors.get(seams, c, side);
        for (int k = 0; k <= last; k++) {
            int middle = Math.max(CAP_RINGS, Math.min(last - CAP_RINGS, k));
            Vectors.get(positions, particleOf(chain, middle + 1), centre)
                    .subtractLocal(Vectors.get(positions, particleOf(chain, middle - 1), term));
            // A hairpin has no direction of its own.
            if (centre.length() > radius / 100 || k == 0) {
                tangent.set(centre).normalizeLocal();
            }
            squareUp();
            if (k == 0) {
                Vectors.set(seams, c, side);
            }
            Vectors.get(positions, particleOf(chain, k), centre);
            for (int i = 0; i < RING; i++) {
                float angle = FastMath.TWO_PI * i / SIDES;
                outward.scaleAdd(
                        FastMath.cos(angle), side, tangent.cross(side, outward).multLocal(FastMath.sin(angle)));
                int v = RING * (firstRing + k) + i;
                Vectors.set(values[0], v, term.scaleAdd(k == 0 || k == last ? 0 : radius, outward, centre));
                Vectors.set(values[1], v, k == middle ? outward : tangent.mult(k < middle ? -1 : 1, term));
            }
        }
    }

    /** Turns the side as little as makes it square to the tangent. */
    private void squareUp() {
        if (side.scaleAdd(-side.dot(tangent), tangent, side).lengthSquared() < 1e-6f) {
            tangent.cross(Math.abs(tangent.y) < 0.9f ? Vector3f.UNIT_Y : Vector3f.UNIT_X, side);
        }
        side.normalizeLocal();
    }
}
