package org.vbdjme.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.bounding.BoundingBox;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.system.JmeSystem;
import com.jme3.texture.Texture;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.Running;

class ModelFileTest {
    private final AssetManager assets = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());

    @TempDir
    Path folder;

    @Test
    void aBareObjGetsJellyAndSharpEdges() throws IOException {
        Geometry cube = firstPart(load("My Cube.OBJ", ModelTexts.CUBE_OBJ));
        assertEquals("Materials/Jelly.j3m", cube.getMaterial().getAssetName());
        Mesh mesh = cube.getMesh();
        Vector3f[] normals = vectors(mesh, VertexBuffer.Type.Normal);
        assertEquals(24, normals.length);
        for (int corner = 0; corner < 36; corner++) {
            Triangle face = new Triangle();
            mesh.getTriangle(corner / 3, face);
            assertEquals(1, face.getNormal().dot(normals[mesh.getIndexBuffer().get(corner)]), 1e-5);
        }
    }

    @Test
    void normalsAreSmoothAcrossATextureSeam() {
        Mesh ball = new Sphere(24, 24, 1);
        ball.clearBuffer(VertexBuffer.Type.Normal);
        Normals.addTo(ball);
        Vector3f[] points = vectors(ball, VertexBuffer.Type.Position);
        Vector3f[] normals = vectors(ball, VertexBuffer.Type.Normal);
        for (int v = 0; v < points.length; v++) {
            // A normal from one side of the seam would be 0.13 out.
            assertEquals(0, points[v].distance(normals[v]), 0.08, "vertex " + v);
        }
    }

    @Test
    void anObjKeepsItsOwnMaterial() throws IOException {
        Files.writeString(folder.resolve("paint.mtl"), "newmtl blue\nKd 0 0 1\n");
        Spatial cube = load("cube.obj", "mtllib paint.mtl\nusemtl blue\n" + ModelTexts.CUBE_OBJ);
        assertEquals(ColorRGBA.Blue, firstPart(cube).getMaterial().getParamValue("Diffuse"));
    }

    @Test
    void aTetFileIsSimulatedAsItIs() throws IOException {
        Files.writeString(folder.resolve("tet.ELE"), ModelTexts.TET_ELE);
        Spatial tet = load("tet.NODE", ModelTexts.TET_NODE);
        assertEquals(1, tet.getControl(VbdSoftBodyControl.class).getTetMesh().getTetCount());
        assertEquals(4, tet.getTriangleCount());
    }

    @Test
    void aJ3oFindsItsAssetRootAndKeepsItsControl() throws IOException {
        Path textures = Files.createDirectory(folder.resolve("Textures"));
        ImageIO.write(
                new BufferedImage(3, 3, BufferedImage.TYPE_INT_RGB),
                "png",
                textures.resolve("skin.png").toFile());
        AssetManager authors = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());
        authors.registerLocator(folder.toString(), FileLocator.class);
        Geometry crate = new Geometry("crate", new Box(1, 1, 1));
        crate.setMaterial(new Material(authors, "Common/MatDefs/Light/Lighting.j3md"));
        crate.getMaterial().setTexture("DiffuseMap", authors.loadTexture("Textures/skin.png"));
        crate.addControl(new VbdSoftBodyControl());
        Path file = Files.createDirectories(folder.resolve("Models/Crate")).resolve("crate.j3o");
        BinaryExporter.getInstance().save(crate, file.toFile());

        Spatial loaded = ModelFile.load(assets, file);
        Texture skin = firstPart(loaded).getMaterial().getParamValue("DiffuseMap");
        assertEquals(3, skin.getImage().getWidth());
        assertNotNull(firstPart(loaded).getControl(VbdSoftBodyControl.class));
        assertNull(loaded.getControl(VbdSoftBodyControl.class));
    }

    @Test
    void aModelOfAnySizeStartsAMetreAcrossAboveTheOrigin() throws IOException {
        Path file = Files.writeString(folder.resolve("cube.obj"), ModelTexts.CUBE_OBJ);
        Geometry cube =
                firstPart(OwnLevels.fromModel(assets, file, null).scene().apply(assets));
        BoundingBox box = (BoundingBox) cube.getWorldBound();
        assertEquals(1, 40 * cube.getWorldScale().x, 1e-4);
        assertEquals(1.5, box.getMin(null).y, 1e-4);
        assertEquals(0, Math.hypot(box.getCenter().x, box.getCenter().z), 1e-4);
        assertTrue(box.getYExtent() > 0.51, "it is tilted");
    }

    @Test
    void anEmptyNodeIsNoPartOfAModelsSize() throws IOException {
        assertEquals(
                0.5,
                Parts.bound(load("metal.gltf", ModelTexts.greenMetalGltf())).getXExtent(),
                1e-5);
    }

    @Test
    @Timeout(value = Running.PATIENCE_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aJ3oThatIsCutShortIsRefused() throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        BinaryExporter.getInstance().save(new Geometry("crate", new Box(1, 1, 1)), whole);
        for (int length = 0; length < whole.size() / 2; length += 97) {
            Path file = Files.write(folder.resolve(length + ".j3o"), Arrays.copyOf(whole.toByteArray(), length));
            assertThrows(GameException.class, () -> ModelFile.load(assets, file), length + " bytes");
        }
    }

    private Spatial load(String name, String text) throws IOException {
        return ModelFile.load(assets, Files.writeString(folder.resolve(name), text));
    }

    private static Geometry firstPart(Spatial model) {
        return model instanceof Node node ? firstPart(node.getChild(0)) : (Geometry) model;
    }

    private static Vector3f[] vectors(Mesh mesh, VertexBuffer.Type type) {
        return BufferUtils.getVector3Array(mesh.getFloatBuffer(type));
    }
}
