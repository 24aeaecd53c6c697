package org.vbdjme.editor;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.vbdjme.VbdControl;
import org.vbdjme.game.Parts;

/** Questions about a scene graph, and how a thing gets into one. */
final class Scenes {
    /** In metres: between the places that are tried for a new thing, and between it and its neighbours. */
    private static final float STRIDE = 0.1f, GAP = 0.15f;

    private static final int PLACES = 60;

    private Scenes() {}

    static Node rootOf(Spatial spatial) {
        return spatial.getParent() == null ? (Node) spatial : rootOf(spatial.getParent());
    }

    static boolean contains(Spatial above, Spatial spatial) {
        return spatial == above || (above instanceof Node node && spatial.hasAncestor(node));
    }

    static List<Spatial> all(Spatial top) {
        List<Spatial> all = new ArrayList<>();
        top.depthFirstTraversal(all::add, Spatial.DFSMode.PRE_ORDER);
        return all;
    }

    static List<VbdControl> controls(Spatial top) {
        return all(top).stream()
                .map(spatial -> spatial.getControl(VbdControl.class))
                .filter(Objects::nonNull)
                .toList();
    }

    static String nameOf(Spatial spatial) {
        return spatial.getName() == null || spatial.getName().isBlank() ? "(no name)" : spatial.getName();
    }

    /** Returns what a click on a part means: the nearest body above it, or else the scene's child that holds it. */
    static Spatial thingOf(Spatial part, Node scene) {
        Spatial thing = part;
        while (thing.getControl(VbdControl.class) == null && thing.getParent() != scene) {
            thing = thing.getParent();
        }
        return thing;
    }

    /** Attaches a thing, with a name of its own, and moves it sideways if something is in its way. */
    static Spatial add(Node parent, Spatial thing) {
        Node scene = rootOf(parent);
        List<BoundingBox> taken = parent.getChildren().stream()
                .map(Parts::bound)
                // There is no getting past the ground.
                .filter(box -> box.getXExtent() < PLACES * STRIDE / 2)
                .toList();
        thing.setName(freeName(scene, nameOf(thing)));
        parent.attachChild(thing);
        BoundingBox box = Parts.bound(thing);
        for (int place = 0; place < 2 * PLACES; place++) {
            Vector3f shift = new Vector3f(STRIDE * (place % 2 == 0 ? -place / 2 : place / 2 + 1), 0, 0);
            // Whatever is above or below counts, since things fall.
            BoundingBox room = new BoundingBox(
                    box.getCenter().add(shift), box.getXExtent() + GAP, Float.MAX_VALUE, box.getZExtent() + GAP);
            if (taken.stream().noneMatch(room::intersectsBoundingBox)) {
                moveTo(thing, thing.getWorldTranslation().add(shift));
                break;
            }
        }
        return thing;
    }

    static void moveTo(Spatial thing, Vector3f world) {
        thing.setLocalTranslation(thing.getParent().worldToLocal(world, null));
    }

    /** Tags name their anchors, so no two things should share a name. */
    static String freeName(Node scene, String wanted) {
        Set<String> taken = new HashSet<>();
        all(scene).forEach(spatial -> taken.add(spatial.getName()));
        String name = wanted, stem = wanted.replaceFirst(" \\d+$", "");
        for (int number = 2; taken.contains(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }
}
