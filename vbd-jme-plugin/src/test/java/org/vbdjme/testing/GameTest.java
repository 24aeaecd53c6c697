package org.vbdjme.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.HeadlessGame;

/** Gives each test a game in lockstep, on the Java back end unless it sets another, and the plugin's log. */
public abstract class GameTest {
    protected final HeadlessGame game = new HeadlessGame(Backend.JAVA);
    protected final Node root = game.getRootNode();
    protected final Log log = new Log();

    @AfterEach
    void closeGame() {
        game.close();
        log.close();
    }

    protected void weightless() {
        game.physics.setGravity(Vector3f.ZERO);
    }

    /** Runs one frame with some game logic in it. */
    protected void frame(Runnable logic) {
        game.frame(HeadlessGame.FRAME, logic);
    }

    /** Runs frames until something is so. The limit of a minute only keeps a fault from hanging the build. */
    protected void runUntil(BooleanSupplier condition) throws InterruptedException {
        for (int frame = 0; frame < 30_000 && !condition.getAsBoolean(); frame++) {
            game.run(1);
            Thread.sleep(2);
        }
        assertTrue(condition.getAsBoolean());
    }

    protected Node addNode(String name, float x, float y, float z) {
        Node node = new Node(name);
        node.setLocalTranslation(x, y, z);
        root.attachChild(node);
        return node;
    }
}
