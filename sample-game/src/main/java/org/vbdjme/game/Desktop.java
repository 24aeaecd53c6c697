package org.vbdjme.game;

import com.jme3.system.NativeLibraryLoader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.system.Platform;

/** What each operating system needs before a window can open. */
final class Desktop {
    private static final String RELAUNCHED = "vbdjme.relaunched";

    private Desktop() {}

    /** macOS opens windows only on a process's first thread, which a JVM gives to main only if it is told to. */
    static boolean needsRelaunch() {
        return Platform.get() == Platform.MACOSX
                && !Boolean.getBoolean(RELAUNCHED)
                && !isSet("JAVA_STARTED_ON_FIRST_THREAD_"
                        + ProcessHandle.current().pid());
    }

    /** Runs the game in a JVM that starts on the first thread, and returns its exit code. */
    static int relaunch(List<String> flags) throws InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-XstartOnFirstThread", "-D" + RELAUNCHED + "=true"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(flags);
        try {
            return new ProcessBuilder(command).inheritIO().start().waitFor();
        } catch (IOException e) {
            throw new GameException("Cannot restart Java with -XstartOnFirstThread", e);
        }
    }

    /** jME would unpack Bullet in a folder that all games share, and one that loads it half written dies of SIGBUS. */
    static void unpackNativesApart() {
        try {
            File folder = Files.createTempDirectory("sample-game").toFile();
            NativeLibraryLoader.setCustomExtractionFolder(folder.getPath());
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                Stream.ofNullable(folder.listFiles()).flatMap(Stream::of).forEach(File::delete);
                folder.delete();
            }));
        } catch (IOException noTemporaryFolder) {
            // jME then uses the user's cache.
        }
    }

    static void requireDisplay() {
        if (Platform.get() == Platform.LINUX
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY").noneMatch(Desktop::isSet)) {
            throw new GameException("There is no display: DISPLAY is not set. On a server, run under xvfb-run.");
        }
    }

    /** Says whether to skip GLFW's search for Wayland, which prints an error where there is none. */
    static boolean hasOnlyX11() {
        return isSet("DISPLAY") && !isSet("WAYLAND_DISPLAY");
    }

    private static boolean isSet(String variable) {
        return !System.getenv().getOrDefault(variable, "").isEmpty();
    }
}
