package org.vbdjme.game.levels;

import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Level;
import org.vbdjme.game.Rules;
import org.vbdjme.game.Stage;
import org.vbdjme.game.Tool;

/** The papers' stress tests, under solver settings that the player can change at any time. */
final class Sandbox implements Rules {
    static final Level LEVEL = Level.bundled(
            "sandbox",
            "The sandbox",
            "Bring every specimen through its stress test.",
            "Keys 1 to 6 run the tests, and the arrows change the solver. Drag a body to carry it, or cut the"
                    + " sheet with the right button.",
            Sandbox::new);

    private final Stage stage;
    private final List<Trial> trials;
    private final SolverSettings settings;
    private final Random random = new Random(1);

    private Sandbox(Stage stage) {
        this.stage = stage;
        stage.allow(Tool.HAND, Tool.KNIFE);
        trials = List.of(flatten(), scramble(), crush(), stretch(), twist(), tear());
        settings = new SolverSettings(
                stage.physics(),
                trials.stream()
                        .map(trial -> trial.specimen.getControl(VbdSoftBodyControl.class))
                        .filter(Objects::nonNull)
                        .toList());
    }

    @Override
    public void update(float tpf) {
        settings.obey(stage.keyboard());
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            if (stage.keyboard().wasPressed(KeyInput.KEY_1 + i)) {
                trial.start();
            }
            trial.update(tpf);
            stage.label(trial.specimen, (i + 1) + "  " + trial);
            if (trial.hasFailed()) {
                stage.lose("The " + trial.specimen.getName().toLowerCase(Locale.ROOT) + " did not come through.");
            }
        }
        if (trials.stream().allMatch(Trial::hasPassed)) {
            stage.win("All six came through. Stay, and try fewer substeps.");
        }
    }

    @Override
    public String status() {
        return settings.toString();
    }

    private Trial flatten() {
        VbdSoftBodyControl pudding = stage.find("Pudding", VbdSoftBodyControl.class);
        return Trial.ofShape("Flatten", pudding, 0.3f, share -> {
            // Its spatial follows its centre of mass, and would creep if that moved.
            float middle = pudding.getSpatial().worldToLocal(pudding.getCenterOfMass(null), null).y;
            pudding.deform(p -> p.y = middle + 0.01f * (p.y - middle));
        });
    }

    private Trial scramble() {
        VbdSoftBodyControl cube = stage.find("Cube", VbdSoftBodyControl.class);
        return Trial.ofShape(
                "Scramble", cube, 0.3f, share -> cube.deform(p -> p.set(anywhere(), anywhere(), anywhere())));
    }

    private float anywhere() {
        return random.nextFloat(-0.25f, 0.25f);
    }

    /** A motor holds up a weight of 2,000 times the sponge's mass, and lets it go for a while. */
    private Trial crush() {
        VbdJoint hoist =
                stage.find("Weight", VbdRigidBodyControl.class).getJoints().get(0);
        float speed = hoist.getMotorSpeed(), force = hoist.getMotorForce();
        VbdSoftBodyControl sponge = stage.find("Sponge", VbdSoftBodyControl.class);
        return Trial.ofShape("Crush", sponge, 1.5f, share -> hoist.setMotor(speed, share < 1 ? 0 : force));
    }

    /** Pins follow their anchor, so moving the clamp is all that it takes. */
    private Trial stretch() {
        Spatial clamp = stage.find("Pulling clamp");
        Vector3f home = clamp.getLocalTranslation().clone();
        VbdSoftBodyControl bar = stage.find("Bar", VbdSoftBodyControl.class);
        return Trial.ofShape(
                "Stretch", bar, 2, share -> clamp.setLocalTranslation(home.add(1.6f * outAndBack(share), 0, 0)));
    }

    private Trial twist() {
        Spatial clamp = stage.find("Turning clamp");
        VbdSoftBodyControl beam = stage.find("Beam", VbdSoftBodyControl.class);
        return Trial.ofShape(
                "Twist",
                beam,
                2.5f,
                share ->
                        clamp.setLocalRotation(new Quaternion().fromAngles(FastMath.TWO_PI * outAndBack(share), 0, 0)));
    }

    private Trial tear() {
        Spatial rail = stage.find("Pulling rail");
        Vector3f home = rail.getLocalTranslation().clone();
        VbdClothControl sheet = stage.find("Sheet", VbdClothControl.class);
        return new Trial("Tear", sheet.getSpatial(), 2, () -> sheet.getPieceCount() > 1, share -> {
            if (share == 0) {
                sheet.reset();
            }
            rail.setLocalTranslation(home.add(0.9f * outAndBack(share), 0, 0));
        });
    }

    /** Rises smoothly from 0 to 1, and falls back. */
    private static float outAndBack(float share) {
        return FastMath.sqr(FastMath.sin(FastMath.PI * share));
    }
}
