package org.vbdjme.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.testing.Scenes;

/** Compiled kernels, kept on disk and in memory. */
class BinaryCacheTest {
    private static final byte[] BINARY = {1, 2, 3, 4, 5};
    private static final String FIRST = "kernel void first(global int *x) { *x = 1; }";
    private static final String SECOND = "kernel void second(global int *x) { *x = 2; }";

    private final Path folder;
    private final BinaryCache cache;

    BinaryCacheTest(@TempDir Path parent) {
        folder = parent.resolve("not/yet/there");
        cache = new BinaryCache(folder);
    }

    @Test
    void aFileThatIsDamagedCutShortOrAnothersIsAMiss() throws IOException {
        cache.store("key", BINARY);
        assertArrayEquals(BINARY, new BinaryCache(folder).load("key"));
        Files.copy(cache.fileOf("key"), cache.fileOf("another"));
        assertNull(cache.load("another"));

        byte[] whole = Files.readAllBytes(cache.fileOf("key"));
        for (int at = 0; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 1;
            Files.write(cache.fileOf("key"), damaged);
            assertNull(cache.load("key"));
            Files.write(cache.fileOf("key"), Arrays.copyOf(whole, at));
            assertNull(cache.load("key"));
        }
        cache.store("key", BINARY);
        assertArrayEquals(BINARY, cache.load("key"));
    }

    @Test
    void aFolderThatCannotBeMadeIsNoError() throws IOException {
        Files.createDirectories(folder.getParent());
        Files.writeString(folder, "a file is in the way");
        cache.store("key", BINARY);
        assertNull(cache.load("key"));
    }

    @Test
    void theEntryLongestUnusedGoesAndTheGamesOwnFilesStay() throws IOException {
        for (int i = 0; i < BinaryCache.CAPACITY; i++) {
            cache.store("key " + i, BINARY);
            Files.setLastModifiedTime(cache.fileOf("key " + i), FileTime.fromMillis(10_000L * (i + 1)));
        }
        Path save = Files.setLastModifiedTime(Files.createFile(folder.resolve("my.kernels")), FileTime.fromMillis(0));
        assertNotNull(cache.load("key 0"));
        cache.store("one more", BINARY);

        assertFalse(Files.exists(cache.fileOf("key 1")));
        assertTrue(Files.exists(cache.fileOf("key 0")) && Files.exists(save));
        assertEquals(BinaryCache.CAPACITY + 1, folder.toFile().list().length);
    }

    @Test
    void theDriverBuildsFromTheCachedBinaryAndFromSourceOnceThatIsDamaged() throws IOException {
        Scenes.assumeOpenCl();
        try (Session session = new Session(Device.all().get(0))) {
            ProgramBuilder builder = new ProgramBuilder(session.device, session.context.handle);
            assertEquals("first", kernelOf(builder.build(FIRST, cache)));
            // Only a binary can give the second source the first one's kernel.
            cache.store(builder.keyOf(SECOND), cache.load(builder.keyOf(FIRST)));
            assertEquals("first", kernelOf(builder.build(SECOND, cache)));

            Files.write(cache.fileOf(builder.keyOf(SECOND)), new byte[100]);
            assertEquals("second", kernelOf(builder.build(SECOND, cache)));
            assertNotNull(cache.load(builder.keyOf(SECOND)));
        }
    }

    @Test
    void aLaterSessionFindsTheProgramBuilt() {
        Scenes.assumeOpenCl();
        cl_program built;
        try (Session session = new Session(Device.all().get(0))) {
            built = session.context.program(FIRST, null);
        }
        try (Session session = new Session(Device.all().get(0))) {
            assertSame(built, session.context.program(FIRST, null));
        }
    }

    private static String kernelOf(cl_program program) {
        byte[] names = new byte[64];
        CL.clGetProgramInfo(program, CL.CL_PROGRAM_KERNEL_NAMES, names.length, Pointer.to(names), null);
        CL.clReleaseProgram(program);
        return new String(names, StandardCharsets.UTF_8).trim();
    }
}
