package org.vbdjme.game.levels;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.vbdjme.VbdNetworkControl;
import org.vbdjme.game.Dwell;
import org.vbdjme.game.Level;
import org.vbdjme.game.Parts;
import org.vbdjme.game.Rules;
import org.vbdjme.game.Stage;

/**
 * Minie's bodies fall into a network of springs, whose rim is pinned to a raft. Nothing here joins the two engines:
 * {@link org.vbdjme.minie.VbdMinieState} does.
 */
final class Catch implements Rules {
    static final Level LEVEL = Level.bundled(
            "catch",
            "Catch of the day",
            "Catch four crates in the net.",
            "Left and Right steer the raft. Iron would tear the net, so let it fall past.",
            Catch::new);

    /** The user data of each piece of cargo: the second at which it falls, and its mass in kg. */
    private static final String FALLS = "falls", MASS = "mass";

    private static final int WANTED = 4;

    /** In m/s, in 1/s, and in metres from the middle. */
    private static final float SPEED = 2.6f, RESPONSE = 5, REACH = 3.4f;

    private final Stage stage;
    private final Spatial raft, hold;
    private final List<Spatial> crates;
    private final Deque<Spatial> hanging = new ArrayDeque<>();
    private final PhysicsSpace minie;
    private final Dwell full = new Dwell(1);
    private float speed;

    private Catch(Stage stage) {
        this.stage = stage;
        minie = stage.minie();
        raft = stage.find("Raft");
        hold = stage.find("Hold");
        List<Spatial> cargo = stage.findAllWith(FALLS);
        cargo.stream().sorted(Comparator.comparing(Catch::secondOf)).forEach(hanging::add);
        crates = cargo.stream()
                .filter(piece -> piece.getName().startsWith("Crate"))
                .toList();
        stage.find("Net", VbdNetworkControl.class).addTearListener((net, points) -> stage.lose("The net has torn."));
        stage.limitTime(20);
    }

    @Override
    public void update(float tpf) {
        speed += (SPEED * stage.keyboard().right() - speed) * RESPONSE * tpf;
        Vector3f at = raft.getLocalTranslation();
        raft.setLocalTranslation(FastMath.clamp(at.x + speed * tpf, -REACH, REACH), at.y, at.z);

        Spatial next = hanging.peek();
        if (next != null && stage.seconds() < secondOf(next)) {
            stage.label(next, "Next");
        } else if (next != null) {
            drop(hanging.remove());
        }

        if (full.hasLasted(caught() >= WANTED, tpf)) {
            stage.win("A fine haul.");
        } else if (crates.stream().filter(crate -> !Stage.hasSunk(crate)).count() < WANTED) {
            stage.lose("Too many crates fell in the sea.");
        }
    }

    @Override
    public String status() {
        return "Crates in the net: " + caught() + " of " + WANTED;
    }

    private void drop(Spatial piece) {
        stage.label(piece, "");
        float mass = piece.getUserData(MASS);
        RigidBodyControl body =
                new RigidBodyControl(new BoxCollisionShape(Parts.bound(piece).getExtent(null)), mass);
        piece.addControl(body);
        minie.add(body);
    }

    private long caught() {
        return crates.stream().filter(crate -> Stage.isIn(hold, crate)).count();
    }

    private static Float secondOf(Spatial piece) {
        return piece.getUserData(FALLS);
    }
}
