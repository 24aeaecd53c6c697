package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jocl.CL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbdjme.backend.opencl.BadDriver;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** A driver that fails or hangs, as it starts or in mid-step. */
@Timeout(300)
class DeviceFaultsTest extends GameTest {
    private static final int BEFORE = 6, AFTER = 6;

    private static List<Vector3f> handedOver;

    private final BadDriver driver = new BadDriver();
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void letAutoTakeTheDevice() {
        Scenes.assumeOpenCl();
        DeviceTrial.javaCompetes = false;
        Thread renderThread = Thread.currentThread();
        game.physics.addFallbackListener(reason -> heard.add(Thread.currentThread() == renderThread ? reason : ""));
    }

    @AfterEach
    void mendTheDriver() {
        DeviceTrial.javaCompetes = true;
        driver.close();
    }

    static Stream<Arguments> faultsAtTheStart() {
        return Stream.of(
                fault(
                        "no queue",
                        "CL_OUT_OF_HOST_MEMORY",
                        bad -> bad.at("make a queue", 1, () -> CL.CL_OUT_OF_HOST_MEMORY)),
                fault("no build", "do not compile", bad -> bad.compile("this is not C")),
                fault("wrong numbers", "self-test gave", bad -> bad.compile("")),
                fault("an endless build", "no answer", bad -> bad.at("make a queue", 1, bad::hangTooLong)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faultsAtTheStart")
    void autoStartsInJavaAndOpenClSaysWhy(Consumer<BadDriver> fault, String cause) throws InterruptedException {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        fault.accept(driver);
        game.physics.setBackend(Backend.AUTO);
        game.run(7);
        assertEquals(-Scenes.GRAVITY / 10, body.getVelocity(null).y, 0.01f);
        assertFellBackOnce(cause);

        fault.accept(driver);
        game.physics.setBackend(Backend.OPENCL);
        String message =
                assertThrows(IllegalStateException.class, () -> game.run(1)).getMessage();
        // A driver that is still hung is not tried again.
        String expected = driver.stuck().isDone() ? "never returned" : cause;
        assertTrue(message.startsWith("Backend.OPENCL cannot be had") && message.contains(expected), message);
        driver.free();
    }

    static Stream<Arguments> faultsInAStep() {
        return Stream.of(
                fault(
                        "lost in the kernels",
                        "CL_OUT_OF_RESOURCES",
                        bad -> bad.at("run", 1, () -> CL.CL_OUT_OF_RESOURCES)),
                fault("lost between two reads", "read a buffer", bad -> bad.at("read", 2, () -> CL.CL_INVALID_CONTEXT)),
                fault(
                        "no heap",
                        "OutOfMemoryError",
                        bad -> bad.at("write", 1, () -> new long[Integer.MAX_VALUE].length)),
                fault("hung in the kernels", "no answer", bad -> bad.at("run", 1, bad::hangTooLong)),
                fault("hung in the last read", "no answer", bad -> bad.at("read", 2, bad::hangTooLong)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faultsInAStep")
    void javaTakesTheFailedStepAsIfItHadBeenAskedTo(Consumer<BadDriver> fault, String cause) throws Exception {
        List<Vector3f> expected = handedOver();
        begin(game, Backend.AUTO);
        fault.accept(driver);
        game.run(AFTER / 2);
        // A hung call that now returns holds a state that is steps old.
        driver.free();
        game.run(AFTER / 2);

        assertEquals(expected, Drawn.vertices(root));
        assertFellBackOnce(cause);
    }

    @Test
    void anExplicitOpenClThatIsLostThrowsOnceAndLosesNothing() {
        List<Vector3f> expected = handedOver();
        begin(game, Backend.OPENCL);
        driver.at("launch", 1, () -> CL.CL_DEVICE_NOT_AVAILABLE);
        game.run(1);
        String message =
                assertThrows(IllegalStateException.class, () -> game.run(1)).getMessage();
        game.run(AFTER - 1);

        assertTrue(message.matches("Backend.OPENCL has failed: .*CL_DEVICE_NOT_AVAILABLE"), message);
        assertEquals(expected, Drawn.vertices(root));
        assertEquals(List.of(), heard);
    }

    @Test
    void aBodyThatTheDeviceHasNoRoomForMovesTheWorldToJavaInRealTimeAndAListenerMayDetach() throws Exception {
        begin(game, Backend.AUTO);
        game.physics.setPacing(Pacing.REAL_TIME);
        driver.at("allocate", 1, () -> CL.CL_MEM_OBJECT_ALLOCATION_FAILURE);
        VbdSoftBodyControl large = Scenes.addCube(game, 0, 0, 500);
        runUntil(() -> !heard.isEmpty() && large.getCenterOfMass(null).y < -0.01f);
        assertFellBackOnce("CL_MEM_OBJECT_ALLOCATION_FAILURE");

        game.physics.addFallbackListener(reason -> game.getStateManager().detach(game.physics));
        game.physics.setDevice("abacus");
        runUntil(() -> !game.physics.isInitialized());
        assertTrue(heard.get(1).contains("abacus"), heard::toString);
    }

    private void assertFellBackOnce(String cause) {
        assertEquals(Backend.JAVA, game.physics.getActiveBackend());
        assertNull(game.physics.getFailure());
        assertEquals(1, log.lines.size(), log.lines::toString);
        assertEquals(1, log.count("in Java", cause), log.lines::toString);
        assertEquals(1, heard.size());
        assertTrue(heard.get(0).contains(cause), heard::toString);
    }

    /** Returns how the scene ends if the game itself changes to Java, which is much as if Java had run it all. */
    private static List<Vector3f> handedOver() {
        if (handedOver == null) {
            List<Vector3f> changed = endInJava(Backend.OPENCL);
            // Contacts forget their past at a change. A step that was lost or repeated would show as 17 mm.
            assertNear(endInJava(Backend.JAVA), changed, 3e-3f);
            handedOver = changed;
        }
        return handedOver;
    }

    private static List<Vector3f> endInJava(Backend first) {
        try (HeadlessGame other = new HeadlessGame(first)) {
            begin(other, first);
            other.physics.setBackend(Backend.JAVA);
            other.run(AFTER);
            return Drawn.vertices(other.getRootNode());
        }
    }

    /** Starts a body of each kind, and leaves no step under way. The chain's forces come back in a second read. */
    private static void begin(HeadlessGame game, Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Scenes.addCoarseCube(game, -2, 0.27f, 0).setVelocity(new Vector3f(1, -1, 0));
        VbdClothControl cloth = Cloths.add(game, 5);
        cloth.getSpatial().move(0, 2, 0);
        cloth.pin(Cloths.edgeAt(0));
        Crates.addChain(game, new Vector3f(3, 2, 0), new Vector3f(3.6f, 2, 0));
        game.run(BEFORE);
        game.frame(0, () -> {});
        assertEquals(backend != Backend.JAVA, game.physics.getStats().getLaunches() > 0);
    }

    private static Arguments fault(String name, String cause, Consumer<BadDriver> injection) {
        return arguments(named(name, injection), cause);
    }
}
