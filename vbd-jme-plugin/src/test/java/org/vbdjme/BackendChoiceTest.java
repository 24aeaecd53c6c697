package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Child;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Log;
import org.vbdjme.testing.Scenes;

/** Choosing a back end, changing it, and going without OpenCL. */
class BackendChoiceTest extends GameTest {
    @Test
    void changingTheBackendInFlightKeepsThePath() {
        List<List<Vector3f>> results = new ArrayList<>();
        for (Backend second : List.of(Backend.JAVA, Backend.OPENCL)) {
            VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
            body.deform(p -> p.y *= 0.8f);
            body.setAngularVelocity(new Vector3f(1, 2, 0));
            for (Backend backend : List.of(Backend.JAVA, second, Backend.JAVA, second)) {
                runOn(backend, 8);
            }
            results.add(Drawn.vertices(body.getSpatial()));
            body.getSpatial().removeFromParent();
        }
        assertNear(results.get(0), results.get(1), 1e-4f);
    }

    @Test
    void aSlidingBodyDoesNotMeetItsOldContactsWhenItComesBackToJava() {
        Scenes.addFloor(game).setFriction(0.02f);
        List<Vector3f> results = new ArrayList<>();
        for (Backend second : List.of(Backend.JAVA, Backend.OPENCL)) {
            VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0.25f, 0);
            body.setVelocity(new Vector3f(2, 0, 0));
            runOn(Backend.JAVA, 20);
            runOn(second, 30);
            runOn(Backend.JAVA, 10);
            results.add(body.getCenterOfMass(null));
            body.getSpatial().removeFromParent();
        }
        assertNear(results.get(0), results.get(1), 2e-3f);
    }

    @Test
    void aDeviceThatIsNotThereIsRefusedAndTheGameGoesOn() {
        Scenes.assumeOpenCl();
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(1);
        game.physics.setDevice("abacus");
        String message = assertThrows(IllegalStateException.class, () -> game.physics.setBackend(Backend.OPENCL))
                .getMessage();
        game.run(30);

        assertTrue(
                message.contains("abacus")
                        && message.contains(VbdAppState.listDevices().get(0)),
                message);
        assertEquals(Backend.JAVA, game.physics.getBackend());
        assertEquals(-Scenes.GRAVITY / 2, body.getVelocity(null).y, 0.01f);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs an OpenCL loader that reads OCL_ICD_VENDORS")
    void withoutADriverAutoFallsBackAndOpenClSaysWhy(@TempDir Path noVendors) throws Exception {
        new Child(noVendors, Map.of("OCL_ICD_VENDORS", noVendors.toString()), WithoutADriver.class.getName(), "driver")
                .assertEnds(0, "");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs a linker that reads LD_LIBRARY_PATH")
    void soTheyDoWithoutALoader(@TempDir Path folder) throws Exception {
        // The linker stops at the first file of the name, and cannot load it.
        for (String name : List.of("libOpenCL.so", "libOpenCL.so.1")) {
            Files.createFile(folder.resolve(name));
        }
        new Child(folder, Map.of("LD_LIBRARY_PATH", folder.toString()), WithoutADriver.class.getName(), "library")
                .assertEnds(0, "");
    }

    private void runOn(Backend backend, int frames) {
        Scenes.assumeOpenCl();
        game.physics.setBackend(backend);
        game.run(frames);
        assertEquals(backend, game.physics.getActiveBackend());
        assertEquals(backend == Backend.OPENCL, game.physics.getStats().getLaunches() > 0);
    }

    static final class WithoutADriver {
        public static void main(String[] args) {
            String missing = args[0];
            assertEquals(List.of(), VbdAppState.listDevices());
            try (Log log = new Log();
                    HeadlessGame game = new HeadlessGame(Backend.AUTO)) {
                VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
                List<String> heard = new ArrayList<>();
                game.physics.addFallbackListener(heard::add);
                game.run(31);
                assertEquals(Backend.JAVA, game.physics.getActiveBackend());
                assertEquals(-Scenes.GRAVITY / 2, body.getVelocity(null).y, 0.01f);
                assertEquals(1, log.lines.size());
                assertEquals(1, log.count("in Java", "OpenCL", missing), log.lines::toString);
                assertEquals(1, heard.size());
            }
            try (HeadlessGame game = new HeadlessGame(Backend.OPENCL)) {
                String message = assertThrows(IllegalStateException.class, () -> game.run(1))
                        .getMessage();
                assertTrue(message.matches("Backend.OPENCL cannot be had: .*" + missing + ".*"), message);
            }
        }
    }
}
