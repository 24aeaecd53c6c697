package org.vbdjme.sim.collision;

import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;

/**
 * Cuts a point's expected path short at the simple shapes near its body. A cloth that falls flat and whole is then
 * expected to fold where it lands, in time for its own faces to be watched.
 */
final class Obstacles {
    private final Quaternion turn = new Quaternion(), back = new Quaternion();
    private final Vector3f local = new Vector3f(), normal = new Vector3f(), path = new Vector3f();

    /** Edits the ends of a supple party's paths, and returns whether any was cut by more than a tenth of a cell. */
    boolean clip(Party party, Actor body) {
        boolean struck = false;
        for (Collider collider : body.nearby) {
            Party obstacle = collider.party;
            Shape shape = collider.shape;
            turn.set(obstacle.start.getRotation());
            back.set(turn).inverseLocal();
            Vector3f offset = obstacle.origin.toLocal(party.origin, new Vector3f());
            Vector3f drift = party.end.getTranslation().subtract(obstacle.end.getTranslation());
            for (int at = 0; at < party.from.length; at += 3) {
                back.multLocal(load(party.from, at, local).addLocal(offset));
                float room = shape.distance(local, normal) - party.radius;
                addTo(load(party.to, at, path), -1, party.from, at).addLocal(drift);
                if (room < path.length()) {
                    float excess = -turn.multLocal(normal).dot(path) - Math.max(0, room);
                    add(party.to, at, Math.max(0, excess), normal);
                    struck |= excess > body.spacing / 10;
                }
            }
        }
        return struck;
    }
}
