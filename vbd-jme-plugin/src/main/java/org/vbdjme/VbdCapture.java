package org.vbdjme;

import com.jme3.math.Vector3f;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.memento.Memento;

/**
 * A world at one moment, from {@link VbdAppState#capture}. It never changes, and can be restored any number of times
 * into the state that it came from. It lives in memory only, and needs no closing.
 */
public final class VbdCapture {
    /** The state's own properties that go back. */
    record Weather(Vector3f gravity, Vector3f wind, float gustiness) {
        static Weather of(VbdAppState state) {
            return new Weather(state.getGravity(), state.getWind(), state.getGustiness());
        }

        void applyTo(VbdAppState state) {
            state.setGravity(gravity);
            state.setWind(wind);
            state.setGustiness(gustiness);
        }
    }

    final Captures source;
    final Memento memento;
    final SceneMemory scene;
    final List<Link> links;
    final Bridge.@Nullable Engine engine;
    final Weather weather;
    /** The tpf of the frame that was under way. */
    final float frameTime;

    VbdCapture(
            Captures source,
            Memento memento,
            SceneMemory scene,
            List<Link> links,
            Bridge.@Nullable Engine engine,
            Weather weather,
            float frameTime) {
        this.source = source;
        this.memento = memento;
        this.scene = scene;
        this.links = links;
        this.engine = engine;
        this.weather = weather;
        this.frameTime = frameTime;
    }
}
