package org.vbdjme.backend.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Takes the process's signal handlers back from a driver, on Linux.
 *
 * <p>The JVM lives on SIGSEGV: it is how threads stop for the collector. A driver that compiles with LLVM puts a
 * one-shot handler in the JVM's place, and the next time two threads fault at once the process dies without a word.
 * PoCL also takes SIGFPE, and with it Java's ArithmeticException. It does both as soon as it lists its devices, so
 * compiling in another process would not help. Java cannot set these handlers, so src/main/c/signals.c does.
 */
final class SignalHandlers {
    private static final boolean AT_RISK = System.getProperty("os.name", "").equals("Linux");

    private static boolean loaded;
    /** The calls under way. Only the first saves, or it might save what a driver has just given another. */
    private static int calls;

    private SignalHandlers() {}

    /** Makes a call into a driver, and then puts the handlers back. If they could not be, it throws before the call. */
    static <T> T keptThrough(Supplier<T> call) {
        if (!AT_RISK) {
            return call.get();
        }
        enter();
        try {
            return call.get();
        } finally {
            leave();
        }
    }

    private static synchronized void enter() {
        if (!loaded) {
            load("signals-" + System.getProperty("os.arch") + ".so");
            loaded = true;
        }
        if (calls++ == 0) {
            save();
        }
    }

    private static synchronized void leave() {
        restore();
        calls--;
    }

    private static void load(String name) {
        try (InputStream library = SignalHandlers.class.getResourceAsStream(name)) {
            if (library == null) {
                throw new IOException("the jar has no " + name);
            }
            Path file = Files.createTempFile("vbd-jme-", name);
            try {
                System.load(Files.write(file, library.readAllBytes())
                        .toAbsolutePath()
                        .toString());
            } finally {
                Files.delete(file);
            }
        } catch (IOException | UnsatisfiedLinkError e) {
            throw new IllegalStateException("the JVM's signal handlers cannot be kept from an OpenCL driver: " + e, e);
        }
    }

    private static native void save();

    private static native void restore();
}
