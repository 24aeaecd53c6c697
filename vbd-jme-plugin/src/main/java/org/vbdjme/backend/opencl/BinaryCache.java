package org.vbdjme.backend.opencl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder of compiled programs, which several games may use at once. Whatever goes wrong with it is only a miss.
 *
 * <p>Drivers crash on a bad binary. So each file begins with a digest of its key and its binary, and one that is
 * damaged, or was made for another key, is never returned.
 */
final class BinaryCache {
    /** The files that are kept, by their last use. */
    static final int CAPACITY = 16;

    private static final int DIGEST_BYTES = 32;
    private static final long LARGEST_FILE = 1 << 27;
    /** Entries, and the drafts that a killed process leaves. Nothing else in the folder is touched. */
    private static final Pattern OURS = Pattern.compile("[0-9a-f]{64}\\.kernels(.*\\.draft)?");

    private final Path folder;

    BinaryCache(Path folder) {
        this.folder = folder;
    }

    byte @Nullable [] load(String key) {
        Path file = fileOf(key);
        try {
            byte[] content =
                    Files.isRegularFile(file) && Files.size(file) <= LARGEST_FILE ? Files.readAllBytes(file) : null;
            if (content == null || content.length <= DIGEST_BYTES) {
                return null;
            }
            byte[] binary = Arrays.copyOfRange(content, DIGEST_BYTES, content.length);
            if (!Arrays.equals(digest(key, binary), Arrays.copyOf(content, DIGEST_BYTES))) {
                return null;
            }
            markUsed(file);
            return binary;
        } catch (IOException e) {
            note(e);
            return null;
        }
    }

    void store(String key, byte[] binary) {
        byte[] content = Arrays.copyOf(digest(key, binary), DIGEST_BYTES + binary.length);
        System.arraycopy(binary, 0, content, DIGEST_BYTES, binary.length);
        Path file = fileOf(key);
        try {
            Files.createDirectories(folder);
            Path draft = Files.createTempFile(folder, file.getFileName().toString(), ".draft");
            try {
                Files.move(Files.write(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            prune();
        } catch (IOException | UncheckedIOException e) {
            note(e);
        }
    }

    Path fileOf(String key) {
        return folder.resolve(HexFormat.of().formatHex(digest(key, new byte[0])) + ".kernels");
    }

    private void prune() throws IOException {
        Map<Path, FileTime> lastUses = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (OURS.matcher(file.getFileName().toString()).matches()) {
                    lastUses.put(file, Files.getLastModifiedTime(file));
                }
            }
        }
        List<Path> stale = lastUses.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .skip(CAPACITY)
                .map(Map.Entry::getKey)
                .toList();
        for (Path file : stale) {
            Files.deleteIfExists(file);
        }
    }

    /** A folder that is read-only still serves. */
    private void markUsed(Path file) {
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException e) {
            note(e);
        }
    }

    private void note(Exception e) {
        Logger.getLogger("org.vbdjme").log(Level.FINE, "The kernel cache in " + folder + " is out of reach", e);
    }

    private static byte[] digest(String key, byte[] binary) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(key.getBytes(StandardCharsets.UTF_8));
            return digest.digest(binary);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
