package org.vbdjme.benchmark.race;

import com.github.stephengold.joltjni.Jolt;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Jolt's native library, which the bench profile puts on the class path. */
final class JoltLibrary {
    private static boolean loaded;

    private JoltLibrary() {}

    static void load() throws IOException {
        if (loaded) {
            return;
        }
        String name = System.mapLibraryName("joltjni");
        String system = Platform.isWindows() ? "windows" : Platform.isMac() ? "osx" : "linux";
        String resource = system + "/" + Platform.ARCH + "/com/github/stephengold/" + name;
        try (InputStream in = ClassLoader.getSystemResourceAsStream(resource)) {
            if (in == null) {
                throw new IOException(resource + " is not on the class path");
            }
            Path file = Files.createTempFile("vbd-", name);
            file.toFile().deleteOnExit();
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            System.load(file.toString());
        }
        Jolt.registerDefaultAllocator();
        Jolt.installDefaultTraceCallback();
        Jolt.newFactory();
        Jolt.registerTypes();
        loaded = true;
    }
}
