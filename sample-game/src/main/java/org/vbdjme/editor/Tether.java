package org.vbdjme.editor;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Pin;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdRopeControl;

/**
 * An end of a rope or a chain that is tied to another thing, and is to stay on it when either is moved.
 *
 * @param point where it is tied, in the other's local space
 */
record Tether(Address line, boolean start, Address other, Vector3f point) {
    /** In metres. */
    private static final float UNMOVED = 1e-3f;

    static List<Tether> in(Node scene) {
        List<Tether> tethers = new ArrayList<>();
        for (Spatial line : Scenes.all(scene)) {
            for (boolean start : new boolean[] {true, false}) {
                Spatial other = otherOf(line, start);
                if (other != null && !Scenes.contains(other, line) && Scenes.contains(scene, other)) {
                    Vector3f point = other.worldToLocal(pointOf(line, start), null);
                    tethers.add(new Tether(Address.of(line, scene), start, Address.of(other, scene), point));
                }
            }
        }
        return tethers;
    }

    /** Brings the end back to its point, in a copy of the scene in which things have only moved. */
    void tighten(Node scene) {
        Spatial own = line.in(scene);
        Vector3f target = other.in(scene).localToWorld(point, null);
        if (target.distance(pointOf(own, start)) < UNMOVED) {
            return;
        }
        VbdRopeControl rope = own.getControl(VbdRopeControl.class);
        if (rope != null) {
            Ropes.place(rope, start ? Ropes.START : Ropes.END, target);
        } else if (Chains.isUniform(Tie.chainOf(own)) && !carriesOthers(own, scene)) {
            Chains.reach(Tie.chainOf(own), start, target);
        }
    }

    /** Laying a chain anew would drop what is tied to its links. */
    private static boolean carriesOthers(Spatial chain, Node scene) {
        return Scenes.all(scene).stream()
                .flatMap(spatial -> Tie.of(spatial).stream())
                .map(Tie::other)
                .anyMatch(held -> held != null && Scenes.contains(chain, held));
    }

    private static @Nullable Spatial otherOf(Spatial line, boolean start) {
        VbdRopeControl rope = line.getControl(VbdRopeControl.class);
        VbdChainControl chain = line.getControl(VbdChainControl.class);
        if (rope != null) {
            return Ropes.pinsOf(rope, start ? Ropes.START : Ropes.END).stream()
                    .findFirst()
                    .map(Pin::getAnchor)
                    .orElse(null);
        }
        return chain == null
                ? null
                : (start ? Chains.startTie(chain) : Chains.endTie(chain))
                        .map(VbdJoint::getOther)
                        .orElse(null);
    }

    private static Vector3f pointOf(Spatial line, boolean start) {
        VbdRopeControl rope = line.getControl(VbdRopeControl.class);
        return rope == null
                ? Chains.pointOf(Tie.chainOf(line), start)
                : Ropes.pointOf(rope, start ? Ropes.START : Ropes.END);
    }
}
