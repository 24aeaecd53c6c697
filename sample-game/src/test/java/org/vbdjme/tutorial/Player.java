package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.system.JmeContext;
import com.jme3.system.NanoTimer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdBodyControl;

/** Runs a tutorial with no window, in Java and in lockstep, a frame of 1/60 s at a time. */
final class Player {
    private static final int MOST_FRAMES = 900;

    private final Tutorial program;
    private final VbdAppState physics;

    private Player(Tutorial program) {
        this.program = program;
        physics = program.getStateManager().getState(VbdAppState.class);
        physics.setBackend(Backend.JAVA);
        physics.setPacing(Pacing.LOCKSTEP);
        physics.setThreads(1);
    }

    /** Runs the script on the program's own thread, after it has built its scene and before its first frame. */
    static void play(Tutorial program, Consumer<Player> script) throws Exception {
        program.setTimer(new NanoTimer() {
            @Override
            public float getTimePerFrame() {
                return 1 / 60f;
            }
        });
        // jME's own tasks let an Error, such as a failed assertion, kill the thread.
        FutureTask<Void> played = new FutureTask<>(() -> script.accept(new Player(program)), null);
        program.enqueue(played);
        program.start(JmeContext.Type.Headless);
        try {
            played.get(2, TimeUnit.MINUTES);
        } finally {
            program.stop(true);
        }
    }

    void run(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            program.update();
        }
        assertNull(physics.getFailure());
    }

    void runUntil(String event, BooleanSupplier happened) {
        for (int frame = 0; frame == 0 || !happened.getAsBoolean(); frame++) {
            assertTrue(frame < MOST_FRAMES, "waited in vain until " + event);
            run(1);
        }
    }

    void runUntilAsleep(String name) {
        runUntil(name + " sleeps", () -> body(name).isAsleep());
    }

    Spatial find(String name) {
        return program.getRootNode().getChild(name);
    }

    VbdBodyControl body(String name) {
        return find(name).getControl(VbdBodyControl.class);
    }

    Vector3f place(String name) {
        return find(name).getWorldTranslation().clone();
    }

    /** Returns the least corner of the box about the drawn vertices, which a turned bound would overstate. */
    Vector3f min(String name) {
        return box(name).getMin(null);
    }

    Vector3f max(String name) {
        return box(name).getMax(null);
    }

    List<Vector3f> vertices(String name) {
        List<Vector3f> all = new ArrayList<>();
        find(name).depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part) {
                for (Vector3f vertex :
                        BufferUtils.getVector3Array(part.getMesh().getFloatBuffer(Type.Position))) {
                    all.add(part.localToWorld(vertex, null));
                }
            }
        });
        return all;
    }

    private BoundingBox box(String name) {
        BoundingBox box = new BoundingBox();
        box.computeFromPoints(BufferUtils.createFloatBuffer(vertices(name).toArray(Vector3f[]::new)));
        return box;
    }
}
