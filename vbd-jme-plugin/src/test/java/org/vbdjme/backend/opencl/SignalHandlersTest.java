package org.vbdjme.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.testing.Scenes;

class SignalHandlersTest {
    private static final int SIGFPE = 8, SIGSEGV = 11;

    /** Compiles with a cold cache, and says whether the handlers are those from before. */
    public static void main(String[] arguments) {
        List<Long> before = List.of(handlerOf(SIGSEGV), handlerOf(SIGFPE));
        Device device = Device.all().get(0);
        try (Session session = SignalHandlers.keptThrough(() -> new Session(device))) {
            SignalHandlers.keptThrough(() -> session.context.program("kernel void idle() {}", null));
            // Later calls are not wrapped, and a driver may compile in any of them.
            session.context.program("kernel void rest() {}", null);
        }
        System.out.println(before.equals(List.of(handlerOf(SIGSEGV), handlerOf(SIGFPE))) ? "kept" : "lost");
    }

    @Test
    void theJvmKeepsItsHandlers(@TempDir Path folder) throws IOException, InterruptedException {
        Scenes.assumeOpenCl();
        assumeTrue(System.getProperty("os.name").equals("Linux"), "needs Linux");
        Path output = folder.resolve("output.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder child = new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), getClass().getName());
        child.environment().put("POCL_CACHE_DIR", folder.toString());
        assertEquals(
                0,
                child.redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start()
                        .waitFor());
        assertEquals(List.of("kept"), Files.readAllLines(output));
    }

    private static long handlerOf(int signal) {
        long[] action = new long[32];
        NativeLibrary.getProcess().getFunction("sigaction").invokeInt(new Object[] {signal, null, action});
        return action[0];
    }
}
