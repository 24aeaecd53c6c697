package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.scene.Models.floats;
import static org.vbdjme.scene.Models.geometries;
import static org.vbdjme.scene.Models.positions;
import static org.vbdjme.scene.Models.rig;

import com.jme3.anim.util.AnimMigrationUtils;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.export.xml.XMLExporter;
import com.jme3.export.xml.XMLImporter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.shape.Box;
import com.jme3.util.clone.Cloner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.scene.Models.Rig;
import org.vbdjme.testing.SharedFiles;

class RestMeshesTest {
    private final Mesh box = new Box(1, 2, 3);
    private final Geometry geometry = new Geometry("soft", box);

    @TempDir
    private Path folder;

    /** Keeps rest meshes as a soft body's Control does. */
    public static class Keeper extends AbstractControl {
        private RestMeshes meshes = new RestMeshes();

        @Override
        protected void controlUpdate(float tpf) {}

        @Override
        protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}

        @Override
        public void cloneFields(Cloner cloner, Object original) {
            super.cloneFields(cloner, original);
            meshes = cloner.clone(meshes);
        }

        @Override
        public void write(JmeExporter exporter) throws IOException {
            super.write(exporter);
            exporter.getCapsule(this).write(meshes, "meshes", null);
        }

        @Override
        public void read(JmeImporter importer) throws IOException {
            super.read(importer);
            meshes = (RestMeshes) importer.getCapsule(this).readSavable("meshes", null);
        }
    }

    private static Rig deform(Spatial owner, Geometry geometry) {
        Rig rig = rig(owner, List.of(geometry), 2);
        Keeper keeper = new Keeper();
        keeper.meshes = rig.model().restMeshes();
        owner.addControl(keeper);
        return rig.squash();
    }

    /** Returns the geometry, or a node two levels above it that also has a rigid geometry with the same mesh. */
    private Spatial deformedOwner(boolean onNode) {
        Spatial owner = geometry;
        if (onNode) {
            Node limb = new Node("limb"), node = new Node("owner");
            limb.attachChild(geometry);
            node.attachChild(new Geometry("rigid", box));
            node.attachChild(limb);
            owner = node;
        }
        deform(owner, geometry);
        return owner;
    }

    private void assertAllAtRest(Spatial model) {
        for (Geometry part : geometries(model)) {
            assertEquals(Box.class, part.getMesh().getClass());
            assertArrayEquals(floats(box, Type.Position), positions(part));
        }
    }

    private static Spatial saveAndRead(Spatial model, boolean xml) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        (xml ? new XMLExporter() : new BinaryExporter()).save(model, file);
        ByteArrayInputStream in = new ByteArrayInputStream(file.toByteArray());
        return (Spatial) (xml ? new XMLImporter().load(in) : new BinaryImporter().load(in));
    }

    private Spatial saveAndLoadModel(Spatial model, AssetManager assets) throws IOException {
        new BinaryExporter().save(model, folder.resolve("saved.j3o").toFile());
        assets.registerLocator(folder.toString(), FileLocator.class);
        return assets.loadModel("saved.j3o");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void clonesGetTheRestMesh(boolean onNode) {
        Spatial owner = deformedOwner(onNode);
        Mesh deforming = geometry.getMesh();
        for (Geometry part : geometries(owner.clone().clone())) {
            assertSame(box, part.getMesh());
        }
        Spatial deep = owner.deepClone();
        deep.getControl(Keeper.class).meshes.restore();
        assertAllAtRest(deep);
        for (Geometry part : geometries(deep)) {
            assertNotSame(box.getFloatBuffer(Type.Position), part.getMesh().getFloatBuffer(Type.Position));
        }
        assertSame(deforming, geometry.getMesh());
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void filesGetTheRestMesh(boolean onNode, boolean xml) throws IOException {
        Spatial read = saveAndRead(deformedOwner(onNode), xml);
        Spatial readAgain = saveAndRead(read, xml);
        assertAllAtRest(read.clone());
        readAgain.getControl(Keeper.class).meshes.restore();
        assertAllAtRest(readAgain);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void loadModelGivesTheRestMesh(boolean onNode) throws IOException {
        assertAllAtRest(saveAndLoadModel(deformedOwner(onNode), new DesktopAssetManager(true)));
    }

    @Test
    void aMeshThatTheGameHasSetIsKept() throws IOException {
        Spatial read = saveAndRead(deformedOwner(false), false);
        Mesh replacement = new Box(4, 4, 4);
        ((Geometry) read).setMesh(replacement);
        read.getControl(Keeper.class).meshes.restore();
        assertSame(replacement, ((Geometry) read).getMesh());
        geometry.setMesh(replacement);
        assertSame(replacement, geometry.clone().getMesh());
    }

    @Test
    void aGeometryThatHasLeftTheOwnerIsNotDraggedAlong() throws IOException {
        Spatial owner = deformedOwner(true);
        geometry.removeFromParent();
        assertAllAtRest(owner.clone());
        assertAllAtRest(saveAndRead(owner, true));
    }

    /** The skinning control lists the geometry, so from above the owner it has the cloner reach that first. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void skinnedCopiesAnimateOnTheirOwn(int levelsAbove) throws IOException {
        AssetManager assets = SharedFiles.assets();
        Node model = (Node) AnimMigrationUtils.migrate(assets.loadModel("Models/Jaime/Jaime.j3o"));
        Geometry skin = geometries(model).get(0);
        Node limb = new Node("limb");
        limb.attachChild(skin);
        model.attachChild(limb);
        Mesh rest = skin.getMesh();
        deform(List.of(skin, limb, model).get(levelsAbove), skin);

        for (Spatial copy : List.of(model.clone(), model.deepClone(), saveAndLoadModel(model, assets))) {
            Geometry part = geometries(copy).get(0);
            assertTrue(part.getMesh().isAnimated());
            assertArrayEquals(floats(rest, Type.Position), positions(part));
            assertNotSame(rest.getBuffer(Type.Position), part.getMesh().getBuffer(Type.Position));
            assertEquals(0, part.getLocalMatParamOverrides().size());
        }
        assertEquals(1, skin.getLocalMatParamOverrides().size());
        assertTrue(skin.getLocalMatParamOverrides().get(0).isEnabled());
        assertFalse(skin.getMesh().isAnimated());
    }
}
