package org.vbdjme.game;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.bounding.BoundingBox;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdStats;

/** The text on the screen: statistics, the keys, and the names of bodies. */
final class Hud extends AbstractAppState {
    private static final String KEYS =
            "Drag a body: carry and throw      Drag elsewhere: orbit      Wheel: zoom      R: restart"
                    + "      V: debug view      Esc: quit";
    private static final int MARGIN = 14;
    /** Numbers that changed every frame could not be read. */
    private static final float REFRESH_SECONDS = 0.5f;

    private final BitmapFont font;
    private final Node gui;
    private final Camera camera;
    private final Stage stage;
    private final VbdAppState physics;
    private final boolean timings;
    private final BitmapText statistics;
    private final BitmapText hint;
    private final List<BitmapText> labels = new ArrayList<>();
    private float seconds;
    private int frames;

    /** Without timings, the text is the same on every run. */
    Hud(SimpleApplication game, Stage stage, VbdAppState physics, boolean timings) {
        font = game.getAssetManager().loadFont("Interface/Fonts/Default.fnt");
        gui = game.getGuiNode();
        camera = game.getCamera();
        this.stage = stage;
        this.physics = physics;
        this.timings = timings;
        statistics = newText();
        BitmapText keys = newText();
        keys.setText(KEYS);
        keys.setLocalTranslation(MARGIN, MARGIN + keys.getLineHeight(), 0);
        hint = newText();
        hint.setLocalTranslation(MARGIN, MARGIN + 2 * keys.getLineHeight(), 0);
    }

    @Override
    public void update(float tpf) {
        seconds += tpf;
        frames++;
        VbdStats stats = physics.getStats();
        if (!timings) {
            statistics.setText(String.format(
                    Locale.ROOT,
                    "Step %d on %s, %d of %d bodies awake, %d vertices",
                    stats.getSteps(),
                    stats.getDevice(),
                    stats.getAwakeBodies(),
                    stats.getBodies(),
                    stats.getVertices()));
        } else if (seconds >= REFRESH_SECONDS) {
            statistics.setText(Math.round(frames / seconds) + " frames a second, " + stats);
            seconds = 0;
            frames = 0;
        }
        statistics.setLocalTranslation(MARGIN, camera.getHeight() - MARGIN, 0);
        hint.setText(stage.hint());
        placeLabels();
    }

    private void placeLabels() {
        List<Spatial> named = stage.labelled();
        while (labels.size() < named.size()) {
            labels.add(newText());
        }
        labels.forEach(label -> label.setCullHint(Spatial.CullHint.Always));
        for (int i = 0; i < named.size(); i++) {
            if (named.get(i).getWorldBound() instanceof BoundingBox box) {
                Vector3f top = camera.getScreenCoordinates(box.getCenter().add(0, box.getYExtent(), 0));
                BitmapText label = labels.get(i);
                label.setText(named.get(i).getName());
                label.setLocalTranslation(
                        Math.round(top.x - label.getLineWidth() / 2), Math.round(top.y + 2 * label.getLineHeight()), 0);
                // Behind the camera, depth passes 1.
                label.setCullHint(top.z < 1 ? Spatial.CullHint.Inherit : Spatial.CullHint.Always);
            }
        }
    }

    private BitmapText newText() {
        BitmapText text = new BitmapText(font);
        text.setColor(new ColorRGBA(0.01f, 0.02f, 0.05f, 1));
        gui.attachChild(text);
        return text;
    }
}
