package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.xml.XMLExporter;
import com.jme3.export.xml.XMLImporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Cloth, ropes, networks and capsules survive being cloned and saved while they run. */
class ThinCopiesTest extends GameTest {
    @ParameterizedTest
    @ValueSource(strings = {"clone", "j3o", "xml"})
    void aCopyHasTheSamePropertiesAndComesToTheSameRest(String way) throws Exception {
        Node scene = addNode("scene", 0, 0, 0), hook = new Node("hook");
        scene.attachChild(hook.move(1, 0, 0));
        VbdClothControl cloth = add(scene, new Geometry("cloth", new Quad(1, 1)), new VbdClothControl());
        cloth.setPreset(ClothPreset.DENIM);
        cloth.setMembrane(Membrane.STVK);
        cloth.setMultiresolution(true);
        cloth.setResolution(8);
        cloth.setTearStrain(2);
        cloth.setThickness(0.02f);
        cloth.pinWeighted(new float[] {0, 0, 1, 1}).setMaxDistance(0.2f);
        VbdRopeControl rope = add(scene, new Geometry("rope"), new VbdRopeControl(Vector3f.UNIT_Y, Vector3f.ZERO));
        rope.setLength(2);
        rope.setRadius(0.03f);
        rope.setDamping(1);
        rope.pinVertices(0).setStiffness(100);
        rope.tieEnd(hook);
        SpringNetwork network = new SpringNetwork();
        network.addSpring(
                network.addParticle(Vector3f.ZERO, 1), network.addParticle(new Vector3f(0, -1, 0), 2), 100, 0.5f);
        VbdNetworkControl spring = add(scene, new Geometry("spring"), new VbdNetworkControl(network));
        spring.setDamping(1);
        spring.pinVertices(0);
        add(scene, new Node("capsule").move(9, 0, 0), new VbdCapsuleControl()).setRadius(0.4f);
        scene.depthFirstTraversal(part ->
                Optional.ofNullable(part.getControl(VbdDeformableControl.class)).ifPresent(Scenes::ghost));
        game.run(20);

        Node copy = copy(scene, way);
        root.attachChild(copy);
        game.run(300);
        assertEquals(
                -0.5f - 2 * Scenes.GRAVITY / 100,
                copy.getChild("spring").getControl(VbdNetworkControl.class).getPosition(1, null).y,
                0.005f);
        for (String name : List.of("cloth", "rope", "spring", "capsule")) {
            assertSameProperties(
                    scene.getChild(name).getControl(VbdControl.class),
                    copy.getChild(name).getControl(VbdControl.class));
            Drawn.assertNear(
                    Drawn.vertices(scene.getChild(name)),
                    Drawn.vertices(copy.getChild(name)),
                    name.equals("rope") ? 0.07f : 0.01f);
        }
        copy.removeFromParent();
        game.run(1);
        assertEquals(4, copy.getChild("cloth").getVertexCount());
        assertEquals(List.of(), log.lines);
    }

    private static <T extends VbdControl> T add(Node parent, Spatial spatial, T control) {
        spatial.addControl(control);
        parent.attachChild(spatial);
        return control;
    }

    private Node copy(Node scene, String way) throws IOException {
        if (way.equals("xml")) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            new XMLExporter().save(scene, file);
            return (Node) new XMLImporter().load(new ByteArrayInputStream(file.toByteArray()));
        }
        return way.equals("j3o") ? BinaryExporter.saveAndLoad(game.getAssetManager(), scene) : scene.clone(false);
    }

    private static void assertSameProperties(VbdControl expected, VbdControl actual)
            throws IntrospectionException, ReflectiveOperationException {
        for (PropertyDescriptor property :
                Introspector.getBeanInfo(expected.getClass()).getPropertyDescriptors()) {
            if (property.getWriteMethod() != null
                    && property.getReadMethod() != null
                    && !Set.of("spatial", "network").contains(property.getName())) {
                assertEquals(
                        property.getReadMethod().invoke(expected),
                        property.getReadMethod().invoke(actual),
                        property.getName());
            }
        }
    }
}
