package org.vbdjme.game.levels;

import com.jme3.anim.AnimComposer;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.RayHit;
import org.vbdjme.game.Level;
import org.vbdjme.game.Rules;
import org.vbdjme.game.Stage;

/**
 * An animated figure crosses a chain of planks. Its cape needs no code here: it is pinned to a joint, and feels the
 * wind. A ray finds the plank underfoot, which is given the runner's weight.
 */
final class Bridge implements Rules {
    static final Level LEVEL = Level.bundled(
            "bridge",
            "Windy crossing",
            "Cross the bridge to the far flag.",
            "The arrow keys run and sidestep. Watch the flags, and stand still while a gust blows.",
            Bridge::new);

    /** In m/s: along the bridge, across it, and how fast a gust carries off a runner. */
    private static final float RUN = 2, SIDESTEP = 0.6f, DRIFT = 1.6f;

    /** In seconds, from one gust to the next. */
    private static final float GUSTS = 3.6f;

    private static final Vector3f BREEZE = new Vector3f(-3.5f, 0, 0.5f), GALE = new Vector3f(-7, 0, 7);
    private static final float KILOGRAMS = 60;

    private final Stage stage;
    private final Spatial runner, start, goal;
    private final AnimComposer animation;
    private String clip = "";
    private float falling;

    private Bridge(Stage stage) {
        this.stage = stage;
        runner = stage.find("Runner");
        animation = stage.find("Runner", AnimComposer.class);
        start = stage.find("Start");
        goal = stage.find("Goal");
        stage.limitTime(30);
    }

    @Override
    public void update(float tpf) {
        stage.physics().setWind(BREEZE.clone().interpolateLocal(GALE, gust()));

        int onward = Stage.isIn(goal, runner) ? 0 : Math.max(0, stage.keyboard().right());
        int aside = -stage.keyboard().up();
        boolean moving = onward != 0 || aside != 0;
        play(moving ? "run" : "stand");
        float drift = moving && gust() > 0.5f ? DRIFT : 0;
        runner.move(RUN * onward * tpf, 0, (SIDESTEP * aside + drift) * tpf);
        standOrFall(tpf);

        if (Stage.isIn(goal, runner)) {
            stage.win("Across, and with the cape still on.");
        } else if (Stage.hasSunk(runner)) {
            stage.lose("Blown off the bridge.");
        }
    }

    @Override
    public String status() {
        return gust() > 0.5f ? "Gust! Stand still" : gust() > 0 ? "The wind is changing" : "Calm. Run!";
    }

    /** Returns the strength of the gust, from 0 to 1. */
    private float gust() {
        return FastMath.saturate(0.35f - 0.9f * FastMath.cos(FastMath.TWO_PI * stage.seconds() / GUSTS));
    }

    private void standOrFall(float tpf) {
        Vector3f feet = runner.getWorldTranslation().clone();
        RayHit plank = plankUnder(feet);
        if (plank != null) {
            plank.getBody().applyImpulse(new Vector3f(0, -9.81f * KILOGRAMS * tpf, 0));
            runner.move(0, (plank.getPoint().y - feet.y) * Math.min(1, 20 * tpf), 0);
        } else if (!Stage.isIn(start, runner) && !Stage.isIn(goal, runner) && feet.y > -3) {
            falling += 9.81f * tpf;
            runner.move(0, -falling * tpf, 0);
        }
    }

    /** One ray could pass between two planks, so there is one for the heel and one for the toe. */
    private @Nullable RayHit plankUnder(Vector3f feet) {
        for (float along : new float[] {-0.06f, 0.06f}) {
            Ray down = new Ray(feet.add(along, 0.3f, 0), new Vector3f(0, -1, 0));
            down.setLimit(0.8f);
            // The planks are in the first collision group, and the cape is not.
            RayHit hit = stage.physics().castRay(down, 1);
            if (hit != null) {
                return hit;
            }
        }
        return null;
    }

    private void play(String next) {
        if (!clip.equals(next)) {
            clip = next;
            animation.setCurrentAction(next);
        }
    }
}
