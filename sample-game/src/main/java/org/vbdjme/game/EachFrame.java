package org.vbdjme.game;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;

/** A Control that runs a function every frame. */
final class EachFrame extends AbstractControl {
    interface Action {
        void run(float tpf);
    }

    private final Action action;

    EachFrame(Action action) {
        this.action = action;
    }

    @Override
    protected void controlUpdate(float tpf) {
        action.run(tpf);
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
}
