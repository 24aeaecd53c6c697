package org.vbdjme.minie;

import com.jme3.bullet.collision.PhysicsCollisionObject;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.mesh.Shell;
import org.vbdjme.sim.collision.Filter;
import org.vbdjme.sim.collision.Shape;

/** The colliders of an object that pushes our bodies and is not pushed back. */
final class Pusher implements Mirror {
    private final Bridge bridge;
    private final PhysicsCollisionObject object;
    private final List<List<Bridge.Obstacle>> obstacles = new ArrayList<>();
    private List<Piece> pieces;

    private final Transform pose = new Transform();
    private final Transform piecePose = new Transform();
    private boolean unsent;
    private float friction;
    private Filter filter = Filter.DEFAULT;
    /** The spatial that a kinematic body will follow later in the frame. */
    private @Nullable Spatial leader;

    Pusher(Bridge bridge, PhysicsCollisionObject object, List<Piece> pieces) {
        this.bridge = bridge;
        this.object = object;
        this.pieces = pieces;
    }

    /** Takes other offsets and scales for the same shapes, and returns false if the shapes are not the same. */
    boolean rearrange(List<Piece> next) {
        if (next.size() != pieces.size()) {
            return false;
        }
        for (int i = 0; i < next.size(); i++) {
            if (!next.get(i).shape().equals(pieces.get(i).shape())
                    || next.get(i).clearance() != pieces.get(i).clearance()) {
                return false;
            }
        }
        pieces = next;
        return true;
    }

    @Override
    public boolean isDormant() {
        return object instanceof PhysicsRigidBody body && body.getMass() == 0 && !body.isKinematic();
    }

    @Override
    public void exchange() {
        unsent = true;
        object.getPhysicsLocation(pose.getTranslation());
        object.getPhysicsRotation(pose.getRotation());
        friction = Mirror.frictionOf(object);
        filter = Mirror.filterOf(object);
        leader = object instanceof RigidBodyControl control
                        && control.isKinematic()
                        && control.isKinematicSpatial()
                        && !control.isApplyPhysicsLocal()
                ? control.getSpatial()
                : null;
    }

    @Override
    public void send() {
        if (!unsent) {
            return;
        }
        unsent = false;
        if (leader != null) {
            pose.setTranslation(leader.getWorldTranslation()).setRotation(leader.getWorldRotation());
        }
        if (!Vector3f.isValidVector(pose.getTranslation())
                || !(pose.getRotation().norm() > 0)) {
            return;
        }
        for (int i = 0; i < pieces.size(); i++) {
            pieces.get(i).within(pose, piecePose);
            if (i == obstacles.size()) {
                obstacles.add(add(pieces.get(i)));
            }
            for (Bridge.Obstacle obstacle : obstacles.get(i)) {
                obstacle.follow(piecePose, friction, filter);
            }
        }
    }

    /** A stand-in must be carried where Bullet carries its body, or a jelly on a crate would press on thin air. */
    private List<Bridge.Obstacle> add(Piece piece) {
        Bridge.Obstacle exact = bridge.add(object, piece.shape(), piecePose, friction, filter);
        Shell shell = piece.shape().shell();
        return shell == null || piece.clearance() == 0
                ? List.of(exact)
                : List.of(
                        exact,
                        bridge.addForStandIns(object, Shape.of(shell, piece.clearance()), piecePose, friction, filter));
    }

    @Override
    public void remove() {
        obstacles.forEach(each -> each.forEach(Bridge.Obstacle::remove));
    }
}
