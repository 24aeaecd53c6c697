package org.vbdjme.editor;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Pacing;
import org.vbdjme.editor.Preview.State;
import org.vbdjme.game.Backdrop;
import org.vbdjme.game.OrbitCamera;
import org.vbdjme.game.Surroundings;
import org.vbdjme.game.Window;

/** Fills an open window with the scene, the panels and the input's listeners, and keeps them in step. */
final class Desk {
    private final Workshop shop;
    private final Node gui;
    private final Spatial floor;
    private final Gestures gestures;
    private final Shortcuts shortcuts;
    private final Mouse mouse;
    private final Overlay overlay;
    private Screen screen;
    private Vector2f size;
    private @Nullable Node applied;

    Desk(Window window, Session session, Filing filing, Dialogs dialogs) {
        gui = window.getGuiNode();
        floor = Backdrop.install(window);
        // Left until the first picture, a filter would undo that frame's shift of the lens.
        window.getViewPort()
                .getProcessors()
                .forEach(each -> each.initialize(window.getRenderManager(), window.getViewPort()));
        session.preview.stand.setShadowMode(ShadowMode.CastAndReceive);
        window.getRootNode().attachChild(session.preview.stand);
        Camera camera = window.getCamera();
        OrbitCamera orbit = new OrbitCamera(camera);
        Tools tools = new Tools(session.preview);
        shop = new Workshop(
                session, filing, dialogs, tools, camera, orbit, window.physics(), () -> window.requestClose(false));
        orbit.aim(new Vector3f(0, 1.1f, 0), 7.5f);
        // From straight ahead, the Z axis would be a point.
        orbit.orbit(0.35f, 0.05f);
        shop.frame();
        window.getStateManager().attachAll(window.physics(), orbit);

        shortcuts = new Shortcuts(shop, gui, this::isDragging);
        gestures = new Gestures(shop, shortcuts::isControlHeld, shortcuts::isShiftHeld);
        mouse = new Mouse(shop, gestures, this::panelsAt);
        window.getInputManager().addRawInputListener(mouse);

        GuiGlobals.initialize(window);
        // It would press the last button that was clicked again at each Space.
        GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
        GuiGlobals.getInstance().addKeyListener(shortcuts);
        Theme.install();
        overlay = new Overlay(shop);
        gui.attachChild(overlay.node);
        screen = new Screen(shop);
        gui.attachChild(screen.node);
        size = windowSize();
    }

    void update() {
        Session session = shop.session();
        if (!windowSize().equals(size)) {
            size = windowSize();
            Field.finishTyping();
            screen.node.removeFromParent();
            screen = new Screen(shop);
            gui.attachChild(screen.node);
        }
        centreView();
        mouse.update();
        if (shop.tools().knot() != null
                && !Knot.suiting(session.selected()).contains(shop.tools().knot())) {
            shop.tools().disarm();
        }
        if (applied != session.scene()) {
            applied = session.scene();
            Surroundings.of(applied).apply(shop.physics(), floor);
        }
        // A step must show in full at once, and a frame that plays must never wait.
        Pacing pacing = session.preview.state() == State.PAUSED ? Pacing.LOCKSTEP : Pacing.REAL_TIME;
        if (shop.physics().getPacing() != pacing) {
            shop.physics().setPacing(pacing);
        }
        screen.update(mouse.cursor());
        shop.dialogs().update(shop.camera());
        overlay.draw(gestures.handles(), mouse);
    }

    /** Shifts the lens, so that what the camera looks at is midway between the panels. */
    private void centreView() {
        Camera camera = shop.camera();
        float pixel = 2 * camera.getFrustumTop() / camera.getHeight();
        float shift = pixel * (Inspector.WIDTH - Palette.WIDTH) / 2, half = pixel * camera.getWidth() / 2;
        camera.setFrustumLeft(shift - half);
        camera.setFrustumRight(shift + half);
        camera.update();
    }

    private List<Panel> panelsAt(Vector2f pixel) {
        return screen.at(pixel);
    }

    private boolean isDragging() {
        return mouse.isDragging();
    }

    private Vector2f windowSize() {
        return new Vector2f(shop.camera().getWidth(), shop.camera().getHeight());
    }
}
