package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetLoadException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.vbdjme.testing.Corpus;

/** Jazzer's target for the tet readers. The first byte picks the format, and a bar parts TetGen's two files. */
public final class TetFileFuzz {
    private static final List<String> NAMES = List.of("a.ele", "a.msh", "a.mesh", "a.vtk");

    private TetFileFuzz() {}

    public static void fuzzerInitialize() throws IOException {
        Corpus.start(Arrays.stream(Format.values()).map(TetFileFuzz::seed).toList());
    }

    private static byte[] seed(Format format) {
        Map<String, byte[]> files = format.write(Sample.MESH, new Random(1));
        String nodes = files.containsKey("a.node") ? "|" + new String(files.get("a.node"), ISO_8859_1) : "";
        return (NAMES.indexOf(format.fileName) + new String(files.get(format.fileName), ISO_8859_1) + nodes)
                .getBytes(ISO_8859_1);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        String name = NAMES.get(Math.floorMod(input[0], NAMES.size()));
        String[] parts = new String(input, 1, input.length - 1, ISO_8859_1).split("\\|", name.equals("a.ele") ? 2 : 1);
        try {
            MemoryFiles.load(
                    name,
                    Map.of(
                            name,
                            parts[0].getBytes(ISO_8859_1),
                            "a.node",
                            parts[parts.length - 1].getBytes(ISO_8859_1)));
        } catch (AssetLoadException e) {
            assertTrue(e.getMessage().matches("a\\.\\w+, (line|byte) \\d+: [ -~]{1,600}"), e.getMessage());
        }
    }
}
