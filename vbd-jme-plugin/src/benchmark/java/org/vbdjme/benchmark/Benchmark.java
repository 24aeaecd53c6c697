package org.vbdjme.benchmark;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdClothControl;

/** Prints the figures of docs/performance.md. Only ratios within one run mean anything. */
public final class Benchmark {
    private static final int ROUNDS = 6;

    private Benchmark() {}

    public static void main(String[] arguments) {
        Logger.getLogger("").setLevel(Level.WARNING);
        List<String> devices = VbdAppState.listDevices();
        List<Backend> backends = devices.isEmpty() ? List.of(Backend.JAVA) : List.of(Backend.JAVA, Backend.OPENCL);
        print(
                "Java %s on %d cores; OpenCL devices: %s",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), devices);
        firstModel();
        vertexUpdates(backends);
        beams(backends);
        curtains(backends);
        Contacts.print(backends);
    }

    private static void firstModel() {
        Readiness cold = Readiness.measure(), warm = Readiness.measure();
        print("%nA model of 70,000 triangles, at 60 frames a second");
        print("  first in the JVM: ready in %.2f s, longest frame %.1f ms", cold.seconds(), cold.longestFrameMillis());
        print("  the next:         ready in %.2f s, longest frame %.1f ms", warm.seconds(), warm.longestFrameMillis());
    }

    private static void vertexUpdates(List<Backend> backends) {
        print("%nOne vertex update of the beam, on one core");
        double java = SweepCost.nanos(Backend.JAVA);
        print("  JAVA    %6.1f ns", java);
        if (backends.contains(Backend.OPENCL)) {
            double device = SweepCost.nanos(Backend.OPENCL);
            print("  OPENCL  %6.1f ns, %.1f times as fast", device, java / device);
        }
    }

    private static void beams(List<Backend> backends) {
        List<Double> truth = Beam.truePath(0.3f);
        print("%nEight beams, whole frames in lockstep");
        for (int[] setting : new int[][] {{5, 2}, {4, 2}, {3, 4}}) {
            for (Backend backend : backends) {
                double error = 0, millis = Double.POSITIVE_INFINITY;
                for (int round = 0; round < ROUNDS; round++) {
                    try (HeadlessGame game = new HeadlessGame(backend)) {
                        game.physics.setSubsteps(setting[0]);
                        game.physics.setIterations(setting[1]);
                        Geometry first = Beam.add(game, 0.3f, Vector3f.ZERO);
                        for (int i = 1; i < 8; i++) {
                            Beam.add(game, 0.3f, new Vector3f(0, 0, i));
                        }
                        error = Beam.error(game, first, truth);
                        millis = Math.min(millis, millisPerFrame(game));
                    }
                }
                print(
                        "  %-7s %d substeps x %d sweeps: %5.2f ms a frame, tip error %.2f cm",
                        backend, setting[0], setting[1], millis, 100 * error);
            }
        }
    }

    private static void curtains(List<Backend> backends) {
        print("%nTwo curtains, whole frames in lockstep");
        for (int substeps : new int[] {5, 3}) {
            for (Backend backend : backends) {
                String best = "";
                double least = Double.POSITIVE_INFINITY;
                for (int round = 0; round < ROUNDS / 2; round++) {
                    try (HeadlessGame game = new HeadlessGame(backend)) {
                        game.physics.setSubsteps(substeps);
                        game.run(1);
                        long heap = heapInUse(game);
                        VbdClothControl first = Curtain.STANDARD.add(game, Vector3f.ZERO);
                        Curtain.STANDARD.add(game, new Vector3f(3, 0, 0));
                        Curtain.Miss miss = Curtain.STANDARD.miss(game, first);
                        double millis = millisPerFrame(game);
                        if (millis < least) {
                            least = millis;
                            best = String.format(
                                    Locale.ROOT,
                                    "path error %.1f cm, stretch %.2f%%, heap %.1f MB, device %.1f MB",
                                    100 * miss.path(),
                                    100 * miss.stretch(),
                                    (heapInUse(game) - heap) / 1e6,
                                    game.physics.getStats().getDeviceBytes() / 1e6);
                        }
                    }
                }
                print("  %-7s %d substeps x 2 sweeps: %5.2f ms a frame, %s", backend, substeps, least, best);
            }
        }
    }

    private static long heapInUse(HeadlessGame game) {
        // A step under way can hold the collector off.
        game.frame(0, () -> {});
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static double millisPerFrame(HeadlessGame game) {
        long start = System.nanoTime();
        game.run(Verlet.FRAMES);
        return (System.nanoTime() - start) / 1e6 / Verlet.FRAMES;
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
