package org.vbdjme.editor;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.List;
import org.vbdjme.VbdAppState;
import org.vbdjme.game.OrbitCamera;
import org.vbdjme.game.Parts;
import org.vbdjme.game.Surroundings;

/** What the parts of the editor's window share, and the commands that have both a button and a key. */
record Workshop(
        Session session,
        Filing filing,
        Dialogs dialogs,
        Tools tools,
        Camera camera,
        OrbitCamera orbit,
        VbdAppState physics,
        Runnable quit) {

    void open() {
        filing.open(this::frame);
    }

    /** Points the camera at the selection, or at everything. */
    void frame() {
        if (session.hasSelection()) {
            orbit.frame(Parts.bound(session.selectedAsShown()), freeShare());
        } else {
            frameAll();
        }
    }

    /** Adds a thing near the middle of the view, and shows everything if it is then out of sight. */
    void add(Stock stock) {
        session.add(stock, orbit.target());
        showNewcomer();
    }

    void addModel() {
        filing.addModel(orbit.target(), this::showNewcomer);
    }

    void playOrPause() {
        tools.disarm();
        session.preview.playOrPause();
    }

    void step() {
        tools.disarm();
        session.preview.step();
    }

    /** The view draws what the solver has, which is nothing until a step has been taken. */
    void toggleDebug() {
        physics.setDebugEnabled(!physics.isDebugEnabled());
        if (physics.isDebugEnabled() && !session.preview.isRunning()) {
            step();
        }
    }

    private void showNewcomer() {
        BoundingBox box = Parts.bound(session.selectedAsShown());
        Lens lens = new Lens(camera);
        for (Vector3f corner : List.of(box.getMin(null), box.getMax(null))) {
            Vector2f pixel = lens.pixelOf(corner);
            boolean across = pixel.x > Palette.WIDTH && pixel.x < camera.getWidth() - Inspector.WIDTH;
            if (!lens.sees(corner) || !across || pixel.y < 0 || pixel.y > camera.getHeight()) {
                frameAll();
            }
        }
    }

    private void frameAll() {
        if (session.scene().getQuantity() > 0) {
            orbit.frame(Surroundings.of(session.scene()).viewOf(session.preview.shown()), freeShare());
        }
    }

    /** Returns the share of the window's width that lies between the panels. */
    private float freeShare() {
        return Math.max(0.3f, 1 - (float) (Palette.WIDTH + Inspector.WIDTH) / camera.getWidth());
    }
}
