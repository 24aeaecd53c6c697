package org.vbdjme.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.testing.Child;
import org.vbdjme.testing.Scenes;

@EnabledOnOs(value = OS.LINUX, disabledReason = "only there do drivers take the handlers")
class SignalHandlersTest {
    @Test
    void threadsThatFaultAllTheTimeSurviveTheDriversStartAndItsCompiler(@TempDir Path folder) throws Exception {
        Scenes.assumeOpenCl();
        // The interpreter meets every null with a SIGSEGV, and every division by zero with a SIGFPE.
        new Child(folder, Map.of("POCL_CACHE_DIR", folder.toString()), "-Xint", Faulting.class.getName())
                .assertEnds(0, "kept");
    }

    @Test
    void whereTheHandlersCannotBeKeptNoDriverIsLoaded(@TempDir Path folder) throws Exception {
        new Child(folder, Map.of(), "-Dos.arch=abacus", Unguarded.class.getName()).assertEnds(0, "refused");
    }

    static final class Faulting {
        static int[] nothing;
        static int zero;

        public static void main(String[] arguments) throws IOException {
            for (int i = 0; i < 2; i++) {
                Thread thread = new Thread(Faulting::faultForEver);
                thread.setDaemon(true);
                thread.start();
            }
            List<String> caught = linesOf("status", "SigCgt");
            Device device = Device.all().get(0);
            try (Session session = SignalHandlers.keptThrough(() -> new Session(device))) {
                // Most calls are not wrapped, and a driver may compile in any of them.
                session.context.program("kernel void idle() {}", null);
            }
            assertEquals(caught, linesOf("status", "SigCgt"));
            assertThrows(ArithmeticException.class, () -> zero = 1 / zero);
            System.out.println("kept");
        }

        private static void faultForEver() {
            while (true) {
                assertThrows(NullPointerException.class, () -> zero = nothing.length);
            }
        }
    }

    static final class Unguarded {
        public static void main(String[] arguments) throws IOException {
            String message =
                    assertThrows(IllegalStateException.class, Device::all).getMessage();
            assertTrue(message.contains("signal handlers") && message.contains("abacus"), message);
            assertEquals(List.of(), linesOf("maps", "OpenCL"));
            System.out.println("refused");
        }
    }

    private static List<String> linesOf(String file, String word) throws IOException {
        return Files.readAllLines(Path.of("/proc/self", file)).stream()
                .filter(line -> line.contains(word))
                .toList();
    }
}
