package org.vbdjme.backend.opencl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Our kernels in PoCL's own cache. PoCL trusts its files, and aborts the process on one that is damaged.
 *
 * <p>So each file that has run gets a seal: an empty file beside it, whose name ends in its checksum. One that no
 * longer matches its seal is deleted, and PoCL makes it anew. Other programs' files are never touched.
 */
final class PoclCache {
    private static final String SEAL = ".vbd-jme-";

    private interface Chore {
        void doTo(Path file) throws IOException;
    }

    private final Path root;
    // A process needs each chore once.
    private boolean weeded, sealed;

    private PoclCache(Path root) {
        this.root = root;
    }

    /** Returns the cache where PoCL would put it, or null if it keeps none. */
    static @Nullable PoclCache in(Map<String, String> environment) {
        if ("0".equals(environment.get("POCL_KERNEL_CACHE"))) {
            return null;
        }
        String caches = environment.getOrDefault("XDG_CACHE_HOME", "");
        String usual = (caches.isEmpty() ? environment.getOrDefault("HOME", "") + "/.cache" : caches) + "/pocl/kcache";
        try {
            return new PoclCache(Path.of(environment.getOrDefault("POCL_CACHE_DIR", usual)));
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Before a build: deletes what is damaged. */
    synchronized void weed() {
        if (!weeded) {
            weeded = true;
            forEachFile(PoclCache::weed);
        }
    }

    /** After a launch: vouches for the files as they are. */
    synchronized void seal() {
        if (weeded && !sealed) {
            sealed = true;
            forEachFile(file -> Files.write(sealOf(file), new byte[0]));
        }
    }

    private static void weed(Path file) throws IOException {
        List<Path> seals;
        try (Stream<Path> neighbours = Files.list(file.resolveSibling(""))) {
            seals = neighbours
                    .filter(other -> other.toString().startsWith(file + SEAL))
                    .toList();
        }
        // One with no seal may be another process's work in hand.
        if (!seals.isEmpty() && !seals.contains(sealOf(file))) {
            Files.deleteIfExists(file);
            for (Path seal : seals) {
                Files.deleteIfExists(seal);
            }
        }
    }

    private static Path sealOf(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        return Path.of(file + SEAL + Long.toHexString(checksum.getValue()));
    }

    /** A program's folder is two deep, and has a folder for each kernel. */
    private void forEachFile(Chore chore) {
        String ours = Program.Entry.STEP_ISLANDS.kernelName();
        try (Stream<Path> folders = Files.walk(root, 2)) {
            for (Path program : folders.filter(each -> Files.isDirectory(each.resolve(ours)))
                    .toList()) {
                try (Stream<Path> files = Files.walk(program)) {
                    for (Path file : files.filter(PoclCache::isCode).toList()) {
                        chore.doTo(file);
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            Logger.getLogger("org.vbdjme").log(Level.FINE, "PoCL's cache in " + root + " is out of reach", e);
        }
    }

    private static boolean isCode(Path file) {
        return file.endsWith("program.bc") || file.endsWith(Program.Entry.STEP_ISLANDS.kernelName() + ".so");
    }
}
