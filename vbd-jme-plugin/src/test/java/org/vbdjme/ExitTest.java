package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.backend.opencl.BadDriver;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Child;
import org.vbdjme.testing.Log;
import org.vbdjme.testing.Scenes;

/** The JVM ends when the game does, whatever the driver is doing. */
class ExitTest {
    @BeforeEach
    void needsADevice() {
        Scenes.assumeOpenCl();
    }

    @Test
    void inMidCompile(@TempDir Path folder) throws Exception {
        new Child(folder, Map.of("POCL_CACHE_DIR", folder.toString()), Compiling.class.getName())
                .assertEnds(7, "compiling");
    }

    @Test
    void withAKernelThatNeverEnds(@TempDir Path folder) throws Exception {
        new Child(folder, Map.of(), Spinning.class.getName()).assertEnds(0, "spinning");
    }

    /** Exits, with the state attached, while the driver builds the real kernels from nothing. */
    static final class Compiling {
        public static void main(String[] arguments) throws InterruptedException {
            HeadlessGame game = new HeadlessGame(Backend.OPENCL);
            game.physics.setPacing(Pacing.REAL_TIME);
            game.physics.setKernelCache(null);
            game.run(1);
            while (!isInTheDriver("clBuildProgram")) {
                Thread.sleep(1);
            }
            System.out.println("compiling");
            System.exit(7);
        }
    }

    /** Returns from main, in lockstep and in Java, while the device still runs its self-test. */
    static final class Spinning {
        public static void main(String[] arguments) {
            DeviceTrial.javaCompetes = false;
            BadDriver driver = new BadDriver();
            driver.compile("while (((volatile global int *) frame)[0] > 0) {}");
            Thread timer = new Thread(() -> {
                while (!isInTheDriver("OpenClKernels.solve")) {
                    LockSupport.parkNanos(10_000_000);
                }
                // Time for the kernel to begin, and no need to wait the rest.
                LockSupport.parkNanos(500_000_000);
                driver.hurry();
            });
            timer.start();
            try (Log log = new Log();
                    HeadlessGame game = new HeadlessGame(Backend.AUTO)) {
                VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
                game.run(7);
                assertEquals(-Scenes.GRAVITY / 10, body.getVelocity(null).y, 0.01f);
                assertEquals(1, log.count("in Java", "no answer"), log.lines::toString);
            }
            assertTrue(isInTheDriver("OpenClKernels.solve"));
            System.out.println("spinning");
        }
    }

    private static boolean isInTheDriver(String method) {
        return Thread.getAllStackTraces().values().stream().flatMap(Stream::of).anyMatch(frame -> frame.toString()
                .contains(method));
    }
}
