package org.vbdjme.backend.opencl;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;

/**
 * Takes the process's signal handlers back from a driver, on Linux.
 *
 * <p>The JVM lives on SIGSEGV: it is how threads stop for the collector. A driver that compiles with LLVM puts a
 * one-shot handler in the JVM's place, and the next time two threads fault at once the process dies without a word.
 * PoCL also takes SIGFPE, and with it Java's ArithmeticException.
 */
final class SignalHandlers {
    private static final int SIGNALS = 32;
    /** More than any struct sigaction. */
    private static final int ACTION_BYTES = 256;

    private SignalHandlers() {}

    /** Makes a call into a driver, and then puts back every handler as it was. */
    static <T> T keptThrough(Supplier<T> call) {
        Runnable restore = save();
        try {
            return call.get();
        } finally {
            restore.run();
        }
    }

    private static synchronized Runnable save() {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            return () -> {};
        }
        try {
            Function sigaction = NativeLibrary.getProcess().getFunction("sigaction");
            byte[][] actions = new byte[SIGNALS][ACTION_BYTES];
            int[] readable = IntStream.range(1, SIGNALS)
                    .filter(signal -> sigaction.invokeInt(new Object[] {signal, null, actions[signal]}) == 0)
                    .toArray();
            return () -> restore(sigaction, readable, actions);
        } catch (LinkageError e) {
            Logger.getLogger("org.vbdjme").log(Level.FINE, "Without JNA, a driver may keep the JVM's signals", e);
            return () -> {};
        }
    }

    private static synchronized void restore(Function sigaction, int[] signals, byte[][] actions) {
        // LLVM installs its handlers once, at a moment of its choosing. This makes that moment now.
        for (String library : loadedLlvms()) {
            try {
                NativeLibrary.getInstance(library)
                        .getFunction("LLVMEnablePrettyStackTrace")
                        .invokeVoid(new Object[0]);
            } catch (LinkageError e) {
                Logger.getLogger("org.vbdjme").log(Level.FINE, library + " cannot be prompted", e);
            }
        }
        for (int signal : signals) {
            sigaction.invokeInt(new Object[] {signal, actions[signal], null});
        }
    }

    private static List<String> loadedLlvms() {
        try {
            return Files.readAllLines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.contains("/libLLVM"))
                    .map(line -> line.substring(line.indexOf('/')))
                    .distinct()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
