package org.vbdjme.game;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;

/** A Control that runs a function every frame. */
public final class EachFrame extends AbstractControl {
    /** The function. */
    public interface Action {
        /** Is given the frame's seconds. */
        void run(float tpf);
    }

    private final Action action;

    /** Runs the action while its spatial is in a scene. */
    public EachFrame(Action action) {
        this.action = action;
    }

    @Override
    protected void controlUpdate(float tpf) {
        action.run(tpf);
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
}
