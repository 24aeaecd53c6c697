package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Whatever the game does in a call from the plugin, the frame goes on. */
class ListenersTest extends GameTest {
    private static final int FRAMES = 6;

    /** Each comes about in the first few frames. */
    enum Event {
        CONTACT,
        ANY_CONTACT,
        TEAR,
        BREAK
    }

    /** A listener of every kind. */
    private record Ear(Runnable deed) implements VbdContactListener, VbdTearListener, VbdJointListener {
        @Override
        public void onContact(VbdContact contact) {
            deed.run();
        }

        @Override
        public void onTear(VbdThinControl body, List<Vector3f> points) {
            deed.run();
        }

        @Override
        public void onBreak(VbdJoint joint) {
            deed.run();
        }
    }

    private record Source(VbdBodyControl body, Consumer<Ear> add, Consumer<Ear> remove) {}

    private final List<String> heard = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void anErrorIsLoggedOnceAndTheNextListenerStillHears(Event event) {
        Source source = stage(event);
        source.add.accept(new Ear(() -> {
            throw new AssertionError("the game's own");
        }));
        source.add.accept(new Ear(() -> heard.add("next")));

        game.run(FRAMES);

        assertFalse(heard.isEmpty());
        assertEquals(1, log.count("Listener has thrown", "the game's own"), log.lines::toString);
        assertTrue(source.body.isReady());
    }

    @ParameterizedTest
    @EnumSource
    void aListenerThatIsRemovedMeanwhileHearsNoMore(Event event) {
        Source source = stage(event);
        Ear removed = new Ear(() -> heard.add("removed"));
        source.add.accept(new Ear(() -> {
            heard.add("first");
            source.remove.accept(removed);
            source.add.accept(new Ear(() -> {}));
        }));
        source.add.accept(removed);

        game.run(FRAMES);

        assertEquals(List.of("first"), heard.stream().distinct().toList());
        assertEquals(List.of(), log.lines);
    }

    @ParameterizedTest
    @EnumSource
    void aListenerMayReplaceEveryBody(Event event) {
        Source source = stage(event);
        Scenes.addCoarseCube(game, 5, 5, 5);
        List<VbdBodyControl> added = new ArrayList<>();
        source.add.accept(new Ear(() -> {
            if (added.isEmpty()) {
                source.body.getSpatial().removeControl(source.body);
                root.detachAllChildren();
                added.add(Crates.add(game, 1, 0, 0, 0));
            }
        }));

        game.run(FRAMES + 2);

        assertTrue(added.get(0).getVelocity(null).y < 0);
        assertEquals(1, game.physics.getStats().getBodies());
        assertEquals(List.of(), log.lines);
    }

    @ParameterizedTest
    @EnumSource
    void aListenerMayDetachTheState(Event event) {
        Source source = stage(event);
        source.add.accept(new Ear(() -> game.getStateManager().detach(game.physics)));

        game.run(FRAMES);

        assertFalse(game.physics.isInitialized());
        assertFalse(source.body.isReady());
        assertNull(source.body.getFailure());
        assertEquals(List.of(), log.lines);
    }

    @Test
    void aDeformationThatThrowsHarmsNoOther() {
        VbdSoftBodyControl throwing = Scenes.addCoarseCube(game, 0, 0, 0), sound = Scenes.addCoarseCube(game, 4, 0, 0);

        game.run(3);
        throwing.deform(point -> {
            throw new AssertionError("the game's own");
        });

        game.run(2);

        assertEquals(1, log.count("\"cube\" is set aside", "the game's own"), log.lines::toString);
        assertEquals(1, log.lines.size(), log.lines::toString);
        assertEquals(1, game.physics.getStats().getBodies());
        assertTrue(sound.isReady());
    }

    private Source stage(Event event) {
        if (event == Event.TEAR) {
            VbdClothControl cloth = Cloths.add(game, 4);
            cloth.cut(new Plane(Vector3f.UNIT_X, 0.5f));
            return new Source(cloth, cloth::addTearListener, cloth::removeTearListener);
        }
        VbdRigidBodyControl crate = Crates.add(game, 1, 0, 0.25f, 0);
        if (event == Event.BREAK) {
            VbdJoint joint = crate.addBallJoint(null, Vector3f.ZERO);
            joint.setBreakingForce(1);
            return new Source(crate, joint::addListener, joint::removeListener);
        }
        Scenes.addFloor(game);
        return event == Event.CONTACT
                ? new Source(crate, crate::addContactListener, crate::removeContactListener)
                : new Source(crate, game.physics::addContactListener, game.physics::removeContactListener);
    }
}
