package org.vbdjme.minie;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.bullet.BulletAppState;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdAppState;
import org.vbdjme.bridge.Bridge;

/**
 * Makes everything in Minie's physics space touch the plugin's bodies. The three states may be attached in any order.
 *
 * <pre>{@code
 * stateManager.attach(new BulletAppState());
 * stateManager.attach(new VbdAppState());
 * stateManager.attach(new VbdMinieState());
 * }</pre>
 *
 * <p>Static and kinematic bodies and characters push. Dynamic bodies are also pushed back, and are pulled by the pins
 * and ropes that are anchored on their spatials. While this state is disabled, or either of the others is missing, the
 * two worlds pass through each other.
 */
public class VbdMinieState extends BaseAppState {
    private @Nullable Coupling coupling;

    /** Makes a state, which has no settings. */
    public VbdMinieState() {}

    /** Returns whether both of the other states have been found, and are joined. */
    public boolean isJoined() {
        return coupling != null && coupling.isOpen();
    }

    @Override
    protected void initialize(Application application) {
        // The others may come later, or be replaced, so each update looks for them.
    }

    @Override
    public void update(float tpf) {
        if (coupling != null && !coupling.isOpen()) {
            part();
        }
        BulletAppState bullet = getState(BulletAppState.class);
        VbdAppState physics = getState(VbdAppState.class);
        if (coupling == null && bullet != null && bullet.getPhysicsSpace() != null && physics != null) {
            Bridge bridge = Bridge.to(physics);
            if (bridge != null) {
                coupling = new Coupling(bullet, bridge);
                // The other state's update may have been and gone.
                coupling.exchange();
            }
        }
    }

    @Override
    protected void cleanup(Application application) {
        // Disabling comes first, and has let go.
    }

    @Override
    protected void onEnable() {
        // The next update joins them.
    }

    @Override
    protected void onDisable() {
        part();
    }

    private void part() {
        if (coupling != null) {
            coupling.close();
            coupling = null;
        }
    }
}
