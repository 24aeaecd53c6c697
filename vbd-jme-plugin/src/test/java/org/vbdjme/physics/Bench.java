package org.vbdjme.physics;

import com.jme3.math.Matrix3f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.Backend;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.MeetingLayout;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.jvm.JavaKernels;
import org.vbdjme.backend.opencl.Device;
import org.vbdjme.mesh.Mass;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.Tets;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Joint;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Collider;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.sim.collision.Track;
import org.vbdjme.testing.Scenes;

/** A world with no scene, on one of the three forms of the kernels, for tests that must see the tets. */
final class Bench implements AutoCloseable {
    enum Form {
        JAVA,
        LANES,
        WORK_GROUPS
    }

    static final Material CUBE = new Material(1e5f, 0.3f, 1000, 0.3f, 0.6f, false);

    final Kernels kernels;
    final World world;

    private final Crew crew = new Crew(1);
    private int cutSteps = -1;

    Bench(Form form) {
        kernels = form == Form.JAVA ? new JavaKernels(crew) : firstDevice().open(Device.Shape.valueOf(form.name()));
        world = new World(crew, (Kernels)
                Proxy.newProxyInstance(Kernels.class.getClassLoader(), new Class<?>[] {Kernels.class}, this::passOn));
    }

    Bench(Backend backend) {
        this(backend == Backend.JAVA ? Form.JAVA : Form.LANES);
    }

    static float[] positions(Body body, Solid solid) {
        return body.positions(Transform.IDENTITY, solid.mesh().getPositions());
    }

    static long invertedTets(Body body, Solid solid) {
        float[] x = positions(body, solid);
        int[] t = solid.mesh().getTets();
        return IntStream.range(0, t.length / 4)
                .filter(i -> Tets.signedVolume(x, t[4 * i], t[4 * i + 1], t[4 * i + 2], t[4 * i + 3]) <= 0)
                .count();
    }

    /** Has some threads share every island as if it were large: by slices in one step, and by bodies in the next. */
    void cutFinely(int threads) {
        cutSteps = 0;
        crew.resize(threads);
        kernels.setThreads(threads);
    }

    private Object passOn(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (cutSteps >= 0 && method.getName().equals("step") && arguments[2] instanceof Meetings meetings) {
            boolean bySlices = cutSteps++ % 2 == 0;
            for (Object each : (List<?>) arguments[1]) {
                PackedBody body = (PackedBody) each;
                body.conditions.sliced = bySlices && body.packets.count() > 0;
            }
            for (int island = 0; island < meetings.islandCount(); island++) {
                meetings.islands.values[MeetingLayout.ISLAND_SIZE * island + MeetingLayout.ISLAND_WORK] = 100_000;
            }
        }
        try {
            return method.invoke(kernels, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    Body add(Solid solid, Material material) {
        return add(new SolidBody(solid, material, world.schedule()));
    }

    <T extends Body> T add(T body) {
        world.add(body, new World.Observer() {
            @Override
            public void failed(String cause) {
                throw new AssertionError(cause);
            }
        });
        return body;
    }

    /** Adds a rigid box with some half extents, and no damping. */
    RigidBody addBox(Vector3f half, float mass, Vector3f centre) {
        Vector3f spread = half.mult(half).divideLocal(3);
        RigidBody box = add(new RigidBody(
                List.of(new RigidBody.Part(Shape.box(half.x, half.y, half.z), new Transform())),
                new Mass(
                        8 * half.x * half.y * half.z,
                        new Vector3f(),
                        new Matrix3f(spread.x, 0, 0, 0, spread.y, 0, 0, 0, spread.z)),
                new RigidBody.Make(mass, 0.6f, 0, 0)));
        box.teleport(new Transform(centre));
        return box;
    }

    /** Joins a body to another, or to the world if that is null, at a frame in the world. */
    Joint join(RigidBody first, RigidBody second, Transform frame, Joint.Terms terms) {
        Joint joint = new Joint(endOn(first, frame), endOn(second, frame), terms);
        world.add(joint);
        return joint;
    }

    private static Joint.End endOn(RigidBody body, Transform frame) {
        return body == null
                ? Joint.End.on(new Track(new Transform()), frame)
                : Joint.End.on(
                        body, frame.clone().combineWithParent(body.placement().invert()));
    }

    Collider addCollider(Shape shape, Transform pose, float friction) {
        Collider collider = new Collider(shape, pose, friction);
        world.colliders().add(collider);
        return collider;
    }

    void run(int steps) {
        for (int i = 0; i < steps; i++) {
            world.step();
        }
    }

    @Override
    public void close() {
        kernels.close();
        crew.close();
    }

    private static Device firstDevice() {
        Scenes.assumeOpenCl();
        return Device.all().get(0);
    }
}
