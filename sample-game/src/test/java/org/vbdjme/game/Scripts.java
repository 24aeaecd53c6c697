package org.vbdjme.game;

import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** How each level is won, and one way to lose it. They watch the scene as a player does, with no fixed timing. */
final class Scripts {
    static final Map<String, Consumer<Player>> WINS = Map.of(
            "cut", Scripts::swingIntoTheHammock,
            "squeeze", Scripts::rollToTheFlag,
            "scales", Scripts::weighJellyAndSponge,
            "wreck", player -> pumpTheBall(player, 1),
            "bridge", Scripts::runBetweenGusts,
            "catch", player -> steerUnder(player, "Crate"),
            "sandbox", Scripts::runEveryTrial);

    static final Map<String, Consumer<Player>> LOSSES = Map.of(
            "cut", player -> player.stroke(new Vector3f(-3.6f, 4, 0), new Vector3f(0.5f, 4, 0)),
            "squeeze", player -> player.steer(-1, 0, 0),
            "scales", player -> player.carry("Jelly", new Vector3f(-2.5f, 2.2f, 0), new Vector3f(-5.6f, 2.2f, 0)),
            "wreck", player -> pumpTheBall(player, -1),
            "bridge", player -> player.steer(1, 0, 0),
            "catch", player -> steerUnder(player, "Iron"),
            "sandbox",
                    player ->
                            player.carry("Pudding", new Vector3f(-2.1f, 2.4f, 0.8f), new Vector3f(-5.5f, 2.4f, 0.8f)));

    private Scripts() {}

    /** Lets the bodies be built, plays a script, and waits for the level's end. */
    static void play(Player player, Consumer<Player> script) {
        player.pause(0.4f);
        script.accept(player);
        player.untilTheEnd();
    }

    private static void swingIntoTheHammock(Player player) {
        player.stroke(new Vector3f(-3.6f, 4.2f, 0), new Vector3f(-1.2f, 4.2f, 0));
        Vector3f goal = player.where("Goal"), hook = player.where("Right rope");
        player.until(() -> {
            Vector3f jelly = player.where("Jelly"), velocity = player.velocityOf("Jelly");
            float fall = (velocity.y + FastMath.sqrt(velocity.y * velocity.y + 2 * 9.81f * (jelly.y - goal.y))) / 9.81f;
            return jelly.x > goal.x - 0.8f && jelly.x + velocity.x * fall < goal.x + 0.3f;
        });
        player.stroke(hook.add(-1, -0.4f, 0), hook.add(1.5f, -0.4f, 0));
    }

    private static void rollToTheFlag(Player player) {
        rollTo(player, 0, () -> player.where("Jelly").x > -1.2f);
        // It sets off as a sail sweeps past, and is through before the next.
        Spatial sails = player.stage().find("Sails");
        rollTo(player, -0.1f, () -> {
            Vector3f first = sails.getWorldRotation().mult(Vector3f.UNIT_Y);
            float sinceDown = (FastMath.atan2(first.z, first.y) + FastMath.PI) % (FastMath.TWO_PI / 3);
            return sinceDown < 0.3f;
        });
        rollTo(player, 5.4f, () -> false);
    }

    /** Steers along the middle of the course, with the keys as the camera has them. */
    private static void rollTo(Player player, float x, BooleanSupplier done) {
        Vector3f ahead = player.stage().camera().ahead(), right = ahead.cross(Vector3f.UNIT_Y);
        player.until(done, () -> {
            Vector3f soon =
                    player.where("Jelly").addLocal(player.velocityOf("Jelly").multLocal(0.3f));
            Vector3f way = new Vector3f(Math.min(1, x - soon.x), 0, -6 * soon.z);
            player.steer(way.dot(right), way.dot(ahead), 0.3f);
        });
    }

    private static void weighJellyAndSponge(Player player) {
        Vector3f pan = player.where("Pan");
        for (String toy : List.of("Sponge", "Jelly")) {
            float x = pan.x + (toy.equals("Sponge") ? 0.55f : -0.4f);
            player.carry(toy, player.where(toy).setY(2.4f), new Vector3f(x, 2.4f, 0), new Vector3f(x, 1.8f, 0));
        }
    }

    /** Moves the trolley towards where the ball is coming from, which feeds the swing, and keeps it near one stop. */
    private static void pumpTheBall(Player player, int side) {
        float stop = player.where(side > 0 ? "Right stop" : "Left stop").x - side * 0.35f;
        player.until(() -> player.play.rules().status().endsWith(" 0"), () -> {
            float trolley = player.where("Trolley").x;
            boolean out = side * (player.where("Ball").x - trolley) > 0;
            player.steer((out ? stop - side * 0.6f : stop) - trolley, 0, 0.05f);
        });
        player.steer(0, 0, 0);
    }

    private static void runBetweenGusts(Player player) {
        player.until(() -> false, () -> player.steer(player.stage().physics().getWind().z < 2 ? 1 : 0, 0, 0));
    }

    /** Stays under each piece of one kind until it has landed. */
    private static void steerUnder(Player player, String kind) {
        for (Spatial piece : player.stage().findAllWith("falls")) {
            if (piece.getName().startsWith(kind)) {
                player.until(
                        () -> piece.getWorldTranslation().y < 1.5f,
                        () -> player.steer(piece.getWorldTranslation().x - player.where("Raft").x, 0, 0.45f));
                player.steer(0, 0, 0);
                player.pause(0.4f);
            }
        }
    }

    private static void runEveryTrial(Player player) {
        for (int key = KeyInput.KEY_1; key <= KeyInput.KEY_6; key++) {
            player.tap(key);
            player.pause(0.6f);
        }
    }
}
