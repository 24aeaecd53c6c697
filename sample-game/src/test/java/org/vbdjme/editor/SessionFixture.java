package org.vbdjme.editor;

import static org.junit.jupiter.api.Assertions.assertNull;

import com.jme3.app.ResetStatsState;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.system.JmeSystem;
import java.util.List;
import java.util.stream.Stream;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdControl;
import org.vbdjme.game.Parts;

/** Gives each test a session with no window. */
abstract class SessionFixture {
    static final AssetManager ASSETS = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());

    final Session session = new Session(ASSETS);

    /** Adds and selects a thing, with its origin at a point. */
    Address add(Stock stock, float x, float y, float z) {
        session.add(stock, Vector3f.ZERO);
        session.change("Place", thing -> thing.setLocalTranslation(x, y, z));
        return session.history().selection();
    }

    List<String> names() {
        return session.scene().getChildren().stream().map(Spatial::getName).toList();
    }

    void select(String name) {
        session.history().select(Address.of(session.scene().getChild(name), session.scene()));
    }

    List<String> tiesOf(String name) {
        return Tie.of(session.scene().getChild(name)).stream().map(Tie::title).toList();
    }

    /** Returns a property of the selection's Control. */
    Property property(String name) {
        return Property.ofBean(
                        session.selected().getControl(VbdControl.class).getClass(),
                        spatial -> spatial.getControl(VbdControl.class))
                .stream()
                .filter(property -> property.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Plays the scene with no floor, and returns where the middle of each of some things then is. */
    List<Vector3f> centresAfter(int frames, String... things) {
        SimpleApplication game = new SimpleApplication(new AppState[0]) {
            @Override
            public void simpleInitApp() {}
        };
        AppStateManager states = game.getStateManager();
        states.detach(states.getState(ResetStatsState.class));
        VbdAppState physics = new VbdAppState();
        physics.setBackend(Backend.JAVA);
        physics.setPacing(Pacing.LOCKSTEP);
        states.attach(physics);
        game.getRootNode().attachChild(session.preview.stand);
        session.preview.playOrPause();
        try {
            for (int frame = 0; frame < frames; frame++) {
                states.update(1 / 60f);
                game.getRootNode().updateGeometricState();
            }
            Scenes.controls(session.preview.shown()).forEach(control -> assertNull(control.getFailure()));
            return Stream.of(things)
                    .map(name ->
                            Parts.bound(session.preview.shown().getChild(name)).getCenter())
                    .toList();
        } finally {
            states.detach(physics);
            states.update(0);
            session.preview.reset();
        }
    }
}
