package org.vbdjme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.io.IOException;
import java.util.stream.Stream;
import org.vbdjme.testing.Corpus;

/**
 * Jazzer's target for tags and for paths between spatials. Each line of an input is a key, "=" and a value, or else a
 * marker's name.
 */
public final class TagFuzz {
    private static final Box BOX = new Box(0.1f, 1, 0.1f);

    private static final String LAST_RESORT = "could not all be read";

    private TagFuzz() {}

    public static void fuzzerInitialize() throws IOException {
        Corpus.start(Stream.of(
                        "vbd=soft/vbd.preset=jelly/vbd.resolution=4/vbd.solver=xpbd/vbd.velocity=(0, 1.5, 0)"
                                + "/vbd.exclude=no",
                        "vbd=soft/vbd.stiffen.sphere=0 0 0 1/vbd.stiffen.factor=2e1/vbd.glue=a/vbd.glue.anchor=hook/a",
                        "vbd=cloth/vbd.pin=a, hook/vbd.anchor=world/vbd.pin2.paint=Color.g/vbd.pin2.joint=hand/a",
                        "vbd=cloth/vbd.pin.box=0 0 0 1 1 1/vbd.pin.turn=0;0;0;1/vbd.pin.line=1 0 0"
                                + "/vbd.pin.backstop=0,3",
                        "vbd=cloth/vbd.pin.vertices=1,2/vbd.pin.within=0 0 0 1 1 1/vbd.pin3.weights=0 1"
                                + "/vbd.pin4.near=0 0 0",
                        "vbd=rope/vbd.anchor=hook/vbd.endAnchor=world/vbd.anchor.stiffness=inf/vbd.length=2"
                                + "/vbd.start=0 1 0",
                        "vbd=rigid/vbd.joint=hinge/vbd.joint.axis=0 0 1/vbd.joint.pivot=hook/vbd.joint.lowerLimit=-1",
                        "vbd=rigid/vbd.joint2=distance/vbd.joint2.anchor=hook/vbd.joint2.anchorPoint=1 0 0"
                                + "/vbd.joint2.pivot=0 1 0",
                        "vbd=rigid/vbd.joint=ball/vbd.joint.pivot=0 1 0/vbd.joint2=slider"
                                + "/vbd.joint2.motorSpeed=1/vbd.joint3=fixed",
                        "vbd=chain/vbd.anchor=none/vbd.endAnchor=hook/vbd.joint.upperLimit=1/vbd.hingeAxis=1 0 0",
                        "vbd=collider/vbd.shape=hull/vbd.collisionMask=4294967295",
                        "vbd=capsule/vbd.radius=.1/vbd.end=0 1 0")
                .map(seed -> seed.replace('/', '\n').getBytes(UTF_8))
                .toList());
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        Node scene = new Node("scene"), links = new Node("links");
        links.attachChild(new Geometry("first", BOX));
        links.attachChild(new Geometry("second", BOX).move(0, -2, 0));
        Spatial body = text.contains("chain") ? links : new Geometry("body", BOX);
        scene.attachChild(body);
        scene.attachChild(new Node("hook").move(0, 2, 0));
        for (String line : text.split("\n")) {
            String[] tag = line.split("=", 2);
            if (tag.length == 2) {
                body.setUserData(tag[0], tag[1]);
            } else {
                scene.attachChild(new Geometry(line, BOX));
            }
        }

        // The reader's last resort is for damaged meshes, and these are sound.
        VbdTags.toControls(scene)
                .forEach(problem -> assertFalse(problem.contains(LAST_RESORT) && !text.contains(LAST_RESORT), problem));
        VbdTags.toTags(scene);

        int[] steps = text.chars().limit(3).map(c -> c % 5 - 1).toArray();
        String name = text.substring(text.lastIndexOf('\n') + 1);
        Spatial found = new SpatialPath(name, input.length % 4, steps).find(body);
        assertTrue(found == null || name.equals(found.getName()));
    }
}
