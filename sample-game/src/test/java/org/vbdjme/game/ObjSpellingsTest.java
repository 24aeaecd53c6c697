package org.vbdjme.game;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.math.Triangle;
import com.jme3.scene.Mesh;
import com.jme3.system.JmeSystem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An .obj file as people save it reads as the clean one does, or is refused at its line. */
class ObjSpellingsTest {
    private static final String CUBE = ModelTexts.CUBE_OBJ;

    private final AssetManager assets = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());

    @TempDir
    Path folder;

    @Test
    void otherWaysToSayTheSame() throws IOException {
        List<String> clean = corners(CUBE, UTF_8);
        assertEquals(12, clean.size());
        assertEquals(clean, corners(CUBE, UTF_16));
        for (String text : List.of(
                "\ufeff" + CUBE,
                CUBE.replace("\n", "\r"),
                CUBE.replace(" ", "\t").replace("\n", " # a remark \\\r\n\r\n"),
                CUBE.toUpperCase(Locale.ROOT),
                CUBE.replace("v 100 0 0", "v 100\0 0 0\0 1"),
                CUBE.replace("f 1 4 3 2", "f -8 -5 \\\n3 2"),
                CUBE.replace("v 100 0 0", "vt 0.5\nv 1e2 0 0 0.2 0.4 0.6"))) {
            assertEquals(clean, corners(text, UTF_8), text);
        }
    }

    @Test
    void aConcaveFaceCoversJustItsArea() throws IOException {
        assertCovers(5, "v 0 0 0\nv 3 0 0\nv 3 2 0\nv 2 2 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nf 1 2 3 4 5 6 7 8\n");
        // Darts whose inner diagonal is the shorter, and the longer.
        assertCovers(2, "v -2 0 0\nv 0 1 0\nv 2 0 0\nv 0 2 0\nf 1 2 3 4\n");
        assertCovers(4, "v -1 0 0\nv 0 1 0\nv 1 0 0\nv 0 5 0\nf 1 2 3 4\n");
    }

    private void assertCovers(float expected, String face) throws IOException {
        float area = 0;
        for (Triangle each : triangles(face, UTF_8)) {
            float upward = each.get2().subtract(each.get1()).cross(each.get3().subtract(each.get1())).z / 2;
            assertTrue(upward >= 0);
            area += upward;
        }
        assertEquals(expected, area);
    }

    @Test
    void aFaultIsGivenWithItsLine() {
        assertRefused(CUBE.replace("v 140 0 0", "v 140,5 0 0"), "line 2: \"140,5\" is not a number; write decimals");
        assertRefused(CUBE.replace("v 140 0 0", "v 140 0"), "line 2: a number is missing");
        assertRefused(CUBE.replace("v 140 0 0", "\u00a0v 140 0 0"), "line 2: \"<U+00A0>v\" is not a keyword");
        assertRefused(CUBE.replace("v 140 0 0", "v140 0 0"), "line 2: \"v140\" is not a keyword");
        assertRefused(CUBE.replace("v 140 0 0", "v 1e39 0 0"), "line 2: the vertex (Infinity, 0.0, 0.0) is not finite");
        assertRefused(CUBE.replace("f 1 4 3 2", "f 1 4 3\n2"), "line 10: \"2\" is not a keyword");
        assertRefused(CUBE.replace("f 1 4", "f 1///x 4"), "line 9: \"1///x\" has more than three parts");
        assertRefused(CUBE.replace("f 1 4", "f 0 4"), "line 9: a face names vertex 0");
        assertRefused(CUBE.replace("f 1 4", "f 1//1 4"), "line 9: a face names normal 1");
    }

    @Test
    void aNameInAModelLeadsToNothingOutsideItsAssetRoot() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.png"), "");
        Path models = Files.createDirectories(folder.resolve("game/Models"));
        Files.writeString(folder.resolve("game/inside.png"), "");
        NearbyLocator locator = new NearbyLocator();
        locator.setRootPath(models.toString());

        assertNotNull(locator.locate(assets, new AssetKey<>("inside.png")));
        for (String name : List.of("outside.png", "../outside.png", "../../outside.png", outside.toString())) {
            assertNull(locator.locate(assets, new AssetKey<>(name)), name);
        }
    }

    private void assertRefused(String text, String words) {
        String message =
                assertThrows(GameException.class, () -> triangles(text, UTF_8)).getMessage();
        assertTrue(message.contains("model.OBJ") && message.contains(words), message);
    }

    private List<String> corners(String text, Charset charset) throws IOException {
        return triangles(text, charset).stream()
                .map(each -> each.get1() + " " + each.get2() + " " + each.get3())
                .toList();
    }

    private List<Triangle> triangles(String text, Charset charset) throws IOException {
        Path file = Files.writeString(folder.resolve("model.OBJ"), text, charset);
        Mesh mesh = Parts.of(ModelFile.load(assets, file)).get(0).getMesh();
        List<Triangle> triangles = new ArrayList<>();
        for (int i = 0; i < mesh.getTriangleCount(); i++) {
            triangles.add(new Triangle());
            mesh.getTriangle(i, triangles.get(i));
        }
        return triangles;
    }
}
