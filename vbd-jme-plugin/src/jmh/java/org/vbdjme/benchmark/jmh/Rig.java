package org.vbdjme.benchmark.jmh;

import com.jme3.math.Vector3f;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.Schedule.Stage;
import org.vbdjme.backend.jvm.JavaKernels;
import org.vbdjme.backend.opencl.Device;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Filter;

/** One body that spins in a void, on one thread. Its step is a single substep that repeats a few phases. */
final class Rig implements AutoCloseable {
    /** So many that the rest of the step hardly counts. */
    static final int REPEATS = 100;

    private final Crew crew = new Crew(1);
    private final Kernels kernels;
    private final World world;
    private final Body body;
    private List<Stage> stages = List.of();

    Rig(Backend backend, Function<Schedule, Body> maker) {
        kernels = backend == Backend.JAVA
                ? new JavaKernels(crew)
                : Device.all().get(0).open(new VbdAppState().getKernelCache());
        world = new World(crew, reduced());
        world.setGravity(new Vector3f());
        body = maker.apply(world.schedule());
        body.setFilter(Filter.DEFAULT, false);
        world.add(body, World.Observer.NONE);
    }

    /** Returns a substep that runs some phases {@link #REPEATS} times. */
    static List<Stage> repeating(Phase... phases) {
        List<Phase> all = new ArrayList<>(List.of(Phase.PREDICT, Phase.BEND));
        for (int i = 0; i < REPEATS; i++) {
            all.addAll(List.of(phases));
        }
        all.add(Phase.FINISH);
        return all.stream().map(phase -> new Stage(phase, 1, false)).toList();
    }

    void step(List<Stage> substep) {
        stages = substep;
        body.setAngularVelocity(new Vector3f(1, 2, 3));
        if (world.step().awakeBodies() != 1) {
            throw new IllegalStateException("the body sleeps or has failed, so the time would mean nothing");
        }
    }

    /** Returns the kernels, with the stages in hand in place of the world's schedule. */
    private Kernels reduced() {
        return (Kernels) Proxy.newProxyInstance(
                Kernels.class.getClassLoader(), new Class<?>[] {Kernels.class}, (proxy, method, arguments) -> {
                    if (arguments != null && arguments[0] instanceof Schedule whole) {
                        arguments[0] = new Schedule(1, whole.substep(), 0, false, stages);
                    }
                    return method.invoke(kernels, arguments);
                });
    }

    @Override
    public void close() {
        kernels.close();
        crew.close();
    }
}
