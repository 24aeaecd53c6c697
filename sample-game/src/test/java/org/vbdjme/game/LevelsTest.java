package org.vbdjme.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.input.KeyInput;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbdjme.Backend;
import org.vbdjme.Solver;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.drafts.Drafts;
import org.vbdjme.game.levels.Levels;

/** Plays the levels with no window, through the same listeners as a player's keyboard and mouse. */
class LevelsTest {
    @TempDir
    Path folder;

    static Stream<String> ids() {
        return Levels.ALL.stream().map(Level::id);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void itIsWonAndEnterLeadsOn(String id) {
        try (Player player = playerOf(id)) {
            Scripts.play(player, Scripts.WINS.get(id));
            assertTrue(player.play.isWon(), String.valueOf(player.stage().outcome()));

            player.tap(KeyInput.KEY_RETURN);
            List<String> ids = ids().toList();
            int next = ids.indexOf(id) + 1;
            assertEquals(next == ids.size(), player.play.isInMenu());
            assertEquals(
                    ids.get(Math.min(next, ids.size() - 1)), player.play.level().id());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cut, in the sea",
        "squeeze, in the sea",
        "scales, in the sea",
        "wreck, off its perch",
        "bridge, Blown off",
        "catch, has torn",
        "sandbox, did not come through"
    })
    void itIsLostAndAfterARestartDoingNothingDoesNotWin(String id, String reason) {
        try (Player player = playerOf(id)) {
            Scripts.play(player, Scripts.LOSSES.get(id));
            assertLost(player, reason);

            player.steer(0, 0, 0);
            player.tap(KeyInput.KEY_R);
            // By then all has settled, or only repeats.
            player.pause(4);
            assertNull(player.stage().outcome());
            if (id.equals("catch")) {
                player.untilTheEnd();
                assertLost(player, "Too many crates");
            }
        }
    }

    @Test
    void pauseAndSlowMotionHoldBackTheBodiesAndTheClock() {
        try (Player player = playerOf("wreck")) {
            player.frames(5);
            player.tap(KeyInput.KEY_P);
            player.frames(2);
            Vector3f ball = player.where("Ball");
            float seconds = player.stage().seconds();
            player.frames(10);
            assertEquals(ball, player.where("Ball"));
            assertEquals(seconds, player.stage().seconds());

            player.tap(KeyInput.KEY_T);
            player.tap(KeyInput.KEY_P);
            long steps = player.play.physics.getStats().getSteps();
            player.frames(40);
            assertEquals(10, player.play.physics.getStats().getSteps() - steps, 1);
            assertEquals(10 / 60.0, player.stage().seconds() - seconds, 1e-3);
        }
    }

    @Test
    void timeRunsOutButNotBehindTheMenu() {
        Level brief = new Level("brief", "", "", "", assets -> new Node(), stage -> {
            stage.limitTime(0.5f);
            return tpf -> {};
        });
        try (Player player = Player.of(brief, Backend.JAVA)) {
            player.untilTheEnd();
            assertLost(player, "Time is up");
            assertEquals(0.5, player.stage().seconds(), 0.02);

            player.tap(KeyInput.KEY_RETURN);
            player.tap(KeyInput.KEY_ESCAPE);
            player.frames(60);
            assertTrue(player.play.isInMenu());
            assertNull(player.stage().outcome());
        }
    }

    @Test
    void theSandboxChangesTheSolverUntilItIsLeft() {
        try (Player player = playerOf("sandbox")) {
            player.frames(4);
            player.tap(KeyInput.KEY_LEFT);
            player.frames(2);
            assertEquals(3, player.play.physics.getStats().getSubsteps());
            player.tap(KeyInput.KEY_UP);
            player.tap(KeyInput.KEY_UP);
            player.tap(KeyInput.KEY_RIGHT);
            assertEquals(
                    Solver.XPBD,
                    player.stage().find("Beam", VbdSoftBodyControl.class).getSolver());

            player.play.start(Levels.ALL.get(0));
            assertEquals(new VbdAppState().getSubsteps(), player.play.physics.getSubsteps());
        }
    }

    @Test
    void anEditedCopyKeepsItsRulesAndSaysWhatTheyMiss() throws IOException {
        Node scene = Levels.find("cut").orElseThrow().scene().apply(Player.ASSETS);
        List.of("Left rope", "Middle rope", "Right rope").forEach(scene::detachChildNamed);
        scene.getChild("Jelly").setLocalTranslation(scene.getChild("Goal").getLocalTranslation());
        try (Player player = Player.of(savedAndLoaded(scene), Backend.JAVA)) {
            player.pause(3);
            assertTrue(player.play.isWon());

            scene.detachChildNamed("Goal");
            Level broken = savedAndLoaded(scene);
            assertTrue(assertThrows(GameException.class, () -> player.play.start(broken))
                    .getMessage()
                    .contains("\"Goal\""));
        }
        scene.setUserData(Level.RULES, "chess");
        assertTrue(assertThrows(GameException.class, () -> savedAndLoaded(scene))
                .getMessage()
                .contains("chess"));
    }

    @Test
    void theDraftsWriteScenesThatTheRulesAccept() throws IOException {
        Drafts.main(Stream.concat(Stream.of(folder.toString(), "art"), ids()).toArray(String[]::new));
        assertTrue(Files.exists(folder.resolve("Interface/Isles.fnt")));
        for (String id : ids().toList()) {
            try (Player player = Player.of(
                    OwnLevels.fromScene(Player.ASSETS, folder.resolve("Levels/" + id + ".j3o")), Backend.JAVA)) {
                player.frames(4);
                assertEquals(id, player.play.level().id());
                assertTrue(player.stage().seconds() > 0, "every body has been built");
            }
        }
    }

    private Level savedAndLoaded(Node scene) throws IOException {
        Path file = folder.resolve("mine.j3o");
        new BinaryExporter().save(scene, file.toFile());
        return OwnLevels.fromScene(Player.ASSETS, file);
    }

    private static Player playerOf(String id) {
        return Player.of(Levels.find(id).orElseThrow(), Backend.JAVA);
    }

    private static void assertLost(Player player, String reason) {
        Outcome outcome = player.stage().outcome();
        assertTrue(outcome != null && !outcome.won() && outcome.reason().contains(reason), String.valueOf(outcome));
    }
}
