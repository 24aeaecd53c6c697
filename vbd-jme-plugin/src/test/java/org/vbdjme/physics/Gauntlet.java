package org.vbdjme.physics;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vbdjme.backend.Layout;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.mesh.ClothMesher;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Blade;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Bond;
import org.vbdjme.sim.Glue;
import org.vbdjme.sim.GuestBody;
import org.vbdjme.sim.Hand;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Joint;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.RopeMake;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.SoftHold;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.Tether;
import org.vbdjme.sim.ThinBody;
import org.vbdjme.sim.ThinMaterial;
import org.vbdjme.sim.Yield;
import org.vbdjme.sim.collision.Collider;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.sim.collision.Track;

/**
 * One small scene that reaches every kernel: each kind of collider, hold, watch and joint, Chebyshev and the line
 * search.
 */
final class Gauntlet {
    private Gauntlet() {}

    /** Runs both launch shapes on the first device, for a checker to watch. */
    public static void main(String[] arguments) {
        for (Bench.Form form : List.of(Bench.Form.LANES, Bench.Form.WORK_GROUPS)) {
            try (Bench bench = new Bench(form)) {
                bench.cutFinely(1);
                run(bench, 1, 2);
                System.out.println(form + " ran on " + bench.kernels.device());
            }
        }
    }

    /** Returns where each body's vertices end. */
    static List<float[]> run(Bench bench, int substeps, int steps) {
        List<ThinBody> thin = addThinBodies(bench);
        List<Body> heap = addHeap(bench);
        List<Body> linkage = addLinkage(bench), others = addOtherSolids(bench);
        Solid solid = Blocks.solidOf(Blocks.of(3, 2, 2, 0.2f));
        float[] rest = solid.mesh().getPositions();
        bench.addCollider(Shape.PLANE, Transform.IDENTITY, 0.5f);
        bench.addCollider(Shape.sphere(0.3f), new Transform(new Vector3f(0.89f, 0.2f, 0.2f)), 0.5f);
        bench.addCollider(Shape.capsule(1, 0.1f), new Transform(new Vector3f(0.2f, 0, 0.5f)), 0.2f);
        Collider pusher = bench.addCollider(Shape.box(0.1f, 1, 1), new Transform(new Vector3f(-0.1f, 0, 0)), 0.5f);

        Body free = bench.add(solid, Bench.CUBE),
                held = bench.add(solid, Bench.CUBE),
                dragged = bench.add(solid, Bench.CUBE);
        free.setVelocity(new Vector3f(0.5f, -1, 0.3f));
        held.teleport(new Transform(new Vector3f(0, 3, 0)));
        held.hold(Hold.pin(new Track(Transform.IDENTITY)), v -> rest[3 * v] == 0);
        held.hold(Hold.line(new Vector3f(1, 1, 0)), v -> v == 20);
        held.hold(Hold.plane(Vector3f.UNIT_Z), v -> v == 30);
        held.hold(Hold.box(new Vector3f(0, 4.4f, 0), new Vector3f(1, 1, 1)), v -> v == 35);
        dragged.teleport(new Transform(new Vector3f(0, 6, 0)));
        Hand hand = new Hand(new Vector3f(0, 6, 0));
        dragged.grab(hand);
        hand.moveTo(new Vector3f(1, 7, 0));
        for (int step = 1; step <= steps; step++) {
            // Four sweeps reach Chebyshev, and two the extra cycle of stiff cloth and the contacts in lanes.
            bench.world.setSettings(new Settings(substeps, step % 2 == 0 ? 4 : 2, true, true, 0.5f, step % 2 == 0));
            pusher.track.aim(new Transform(new Vector3f(-0.1f + 0.005f * step, 0, 0)), Track.NO_FRAME);
            bench.run(1);
            if (step == 1) {
                thin.get(0).cut(Blade.plane(new Vector3f(0.35f, 0, 0), Vector3f.UNIT_X));
            }
        }
        return Stream.of(List.of(free, held, dragged), thin, heap, linkage, others)
                .flatMap(List::stream)
                .map(body -> body.positions(new Transform(), new float[3 * body.vertexCount()]))
                .toList();
    }

    /** Adds a cloth on the floor with every kind of pin, a stiff balloon, and a rope that is being wound out. */
    private static List<ThinBody> addThinBodies(Bench bench) {
        bench.world.setWind(new Vector3f(2, 0, 3), 0.5f);
        ThinMesh sheet = meshOf(Curtain.grid(10, 0.6f), 0);
        ThinBody cloth = bench.add(new ThinBody(
                sheet,
                material(new ThinMaterial.Membrane(0.2f, 300, 0.3f, Layout.STABLE_MEMBRANE, 0.7f, 0, false), 1e-4f),
                null));
        cloth.teleport(new Transform(new Vector3f(0, 0.005f, 3)));
        float[] values = new float[sheet.particleCount()], up = new float[3 * values.length];
        for (int v = 0; v < values.length; v++) {
            values[v] = 0.002f;
            up[3 * v + 1] = 1;
        }
        Track frame = new Track(new Transform());
        cloth.hold(Hold.pin(frame), v -> v < 3);
        cloth.hold(new SoftHold(frame, values, 50), v -> v == 9);
        cloth.hold(new Tether(frame, values, values, up), v -> v > 93);

        ThinBody balloon = bench.add(new ThinBody(
                meshOf(new Sphere(5, 6, 0.2f), 2),
                material(new ThinMaterial.Membrane(0.2f, 3000, 0, Layout.STVK_MEMBRANE, 1, 200, false), 1e-2f),
                null));
        balloon.teleport(new Transform(new Vector3f(0, 9, 0)));

        ThinBody layered = bench.add(new ThinBody(
                meshOf(Curtain.grid(4, 0.3f), 3),
                material(new ThinMaterial.Membrane(0.2f, 30, 0.3f, Layout.COROTATED_MEMBRANE, 0, 0, true), 0),
                null));
        layered.teleport(new Transform(new Vector3f(0, 15, 0)));
        layered.hold(Hold.pin(frame), v -> v < 4);
        RopeMake make = new RopeMake(0.2f, 1e4f, 0.5f, 0.4f, 2);
        ThinBody rope = bench.add(new ThinBody(
                make.lay(new float[] {0, 12, 0, 0.1f, 12, 0, 0.2f, 12, 0, 0.3f, 12, 0, 0.4f, 12, 0}),
                material(ThinMaterial.Membrane.NONE, 1e-2f),
                make));
        rope.hold(Hold.pin(frame), v -> v == 0);
        rope.setMake(new RopeMake(0.2f, 1e4f, 0.5f, 1, 2));
        return List.of(cloth, balloon, layered, rope);
    }

    /** Adds a cube on a mesh with a cloth and a tied ball on top, and two cubes that are deep in each other. */
    private static List<Body> addHeap(Bench bench) {
        bench.world.setListening(true);
        Shell ramp = Shell.of(new Surface(new float[] {-1, 0, -1, 0, 0, 2, 1, 0, -1}, new int[] {0, 1, 2}), false);
        bench.addCollider(Shape.of(ramp, 0), new Transform(new Vector3f(0, 20, 0)), 0.5f);
        Solid cube = Blocks.solidOf(Blocks.of(1, 1, 1, 0.2f));
        List<Body> heap = new ArrayList<>();
        for (Vector3f place :
                List.of(new Vector3f(0, 20, 0), new Vector3f(0, 30, 0), new Vector3f(0.11f, 30.07f, 0.1f))) {
            heap.add(bench.add(cube, Bench.CUBE));
            // Faces that line up exactly would leave rounding to choose between them.
            heap.get(heap.size() - 1)
                    .teleport(new Transform(place, new Quaternion().fromAngles(0, 0.3f * heap.size() - 0.3f, 0)));
        }
        ThinMesh square = ThinMesh.ofTriangles(
                new float[] {0, 0, 0, 0, 0, 0.17f, 0.26f, 0, 0, 0.26f, 0, 0.17f}, new int[] {0, 1, 2, 2, 1, 3});
        Body cloth = bench.add(new ThinBody(
                square, material(new ThinMaterial.Membrane(2, 300, 0, Layout.STABLE_MEMBRANE, 0, 0, false), 0), null));
        cloth.teleport(new Transform(new Vector3f(-0.03f, 20.205f, 0.01f)));
        heap.add(cloth);
        for (float x : new float[] {0.1f, 0.4f}) {
            GuestBody ball = bench.add(new GuestBody(
                    List.of(new RigidBody.Part(Shape.sphere(0.03f), new Transform())),
                    0.1f,
                    new Vector3f(4e-5f, 4e-5f, 4e-5f),
                    0.5f));
            ball.follow(
                    new Transform(new Vector3f(x, 20.24f, 0.07f)),
                    new Vector3f(),
                    Vector3f.UNIT_Z,
                    new Vector3f(0, -9.81f, 0),
                    false);
            if (x > 0.2f) {
                heap.get(0).hold(new Bond(ball, false), v -> v == 7);
            }
            heap.add(ball);
        }
        return heap;
    }

    /** Adds a solid for each of the other laws and schemes, glued in a row from a pin. */
    private static List<Body> addOtherSolids(Bench bench) {
        Solid cube = Blocks.solidOf(Blocks.of(1, 1, 1, 0.2f));
        bench.addCollider(Shape.box(0.1f, 0.1f, 1), new Transform(new Vector3f(0.15f, 59.9f, 0)), 0);
        List<Body> row = new ArrayList<>();
        for (Behaviour behaviour : List.of(
                new Behaviour(Law.COROTATED, Behaviour.Scheme.QUASISTATIC, true, Yield.NEVER),
                new Behaviour(Law.STABLE_NEO_HOOKEAN, Behaviour.Scheme.VBD_FROM_COASTING, false, new Yield(0.01f, 10)),
                Behaviour.of(Law.NEO_HOOKEAN, Behaviour.Scheme.XPBD),
                Behaviour.of(Law.NEO_HOOKEAN, Behaviour.Scheme.DECOUPLED_XPBD))) {
            Body body = bench.add(new SolidBody(cube, Bench.CUBE, behaviour, bench.world.schedule()));
            body.teleport(new Transform(new Vector3f(0.205f * row.size(), 60, 0.01f * row.size())));
            if (row.isEmpty()) {
                body.hold(Hold.pin(new Track(Transform.IDENTITY)), v -> v < 4);
            } else {
                Glue glue = new Glue(body, point -> point.x < 0.1f, row.get(row.size() - 1));
                glue.setTerms(new Glue.Terms(Float.POSITIVE_INFINITY, 1e4f, false));
                bench.world.add(glue);
            }
            row.add(body);
        }
        return row;
    }

    /** Adds a loop of boxes with a joint of each kind, one of which lies on a slab, and a pendulum apart from them. */
    private static List<Body> addLinkage(Bench bench) {
        bench.addCollider(Shape.box(0.2f, 0.1f, 0.2f), new Transform(new Vector3f(0.6f, 39.85f, 0)), 0.5f);
        List<Body> boxes = new ArrayList<>();
        RigidBody last = null;
        for (Joint.Kind kind : Joint.Kind.values()) {
            float x = 0.6f * boxes.size();
            RigidBody box = kind == Joint.Kind.DISTANCE
                    ? null
                    : bench.addBox(new Vector3f(0.1f, 0.05f, 0.05f), 1 + x, new Vector3f(x, 40, 0));
            Joint.Terms terms = new Joint.Terms(kind, -0.02f, 0.02f, 5, 0.1f, 0, 0.5f, 0.2f, 1e9f, 1e9f, false);
            bench.join(
                    last,
                    box,
                    new Transform(new Vector3f(x - 0.3f, 40, 0), new Quaternion().fromAngles(0, 0.4f, 0)),
                    terms);
            last = box;
            boxes.add(box != null ? box : bench.addBox(new Vector3f(0.1f, 0.2f, 0.05f), 1, new Vector3f(0, 50, 0)));
        }
        RigidBody pendulum = (RigidBody) boxes.get(boxes.size() - 1);
        pendulum.setTorque(new Vector3f(0.1f, 0, 0));
        bench.join(null, pendulum, new Transform(new Vector3f(0.3f, 50, 0)), Joint.Terms.of(Joint.Kind.BALL));
        return boxes;
    }

    static ThinBody cloth(int count, float side) {
        ThinMaterial.Membrane membrane = new ThinMaterial.Membrane(0.2f, 300, 0, Layout.STABLE_MEMBRANE, 0, 0, false);
        return new ThinBody(meshOf(Curtain.grid(count, side), 0), material(membrane, 1e-4f), null);
    }

    private static ThinMaterial material(ThinMaterial.Membrane membrane, float bending) {
        return new ThinMaterial(membrane, bending, 0.2f, 0.5f, 0.005f, 1, Float.POSITIVE_INFINITY);
    }

    private static ThinMesh meshOf(Mesh mesh, int resolution) {
        IndexBuffer indices = mesh.getIndicesAsList();
        return ClothMesher.make(
                        new Surface(
                                BufferUtils.getFloatArray(mesh.getFloatBuffer(VertexBuffer.Type.Position)),
                                IntStream.range(0, indices.size())
                                        .map(indices::get)
                                        .toArray()),
                        resolution)
                .mesh();
    }
}
