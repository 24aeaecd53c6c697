package org.vbdjme.game;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is drawn at places in the scene: the rules' labels, and the knife's stroke. */
final class Markers {
    final Node node = new Node("markers");

    private final Camera camera;
    private final Play play;
    private final List<Label> labels = new ArrayList<>();
    private final List<Panel> dashes = new ArrayList<>();

    Markers(Camera camera, Play play) {
        this.camera = camera;
        this.play = play;
        // Under the panels.
        node.move(0, 0, -0.5f);
    }

    /** Takes the pixels in a unit of its node. */
    void update(float scale) {
        node.detachAllChildren();
        int used = 0;
        for (Map.Entry<Spatial, String> entry : play.stage().labels().entrySet()) {
            BoundingBox box = Parts.bound(entry.getKey());
            Vector3f top = camera.getScreenCoordinates(box.getCenter().add(0, box.getYExtent(), 0));
            // Behind the camera, depth passes 1.
            if (top.z < 1) {
                Label label = label(used++);
                Look.write(label, entry.getValue());
                Vector3f size = label.getPreferredSize();
                label.setLocalTranslation(
                        Math.round(top.x / scale - size.x / 2), Math.round(top.y / scale + size.y + 14), 0);
                node.attachChild(label);
            }
        }
        List<Vector2f> trail = play.pointer.trail();
        for (int i = 1; i < trail.size(); i++) {
            Vector2f from = trail.get(i - 1).divide(scale),
                    along = trail.get(i).divide(scale).subtractLocal(from);
            Panel dash = dash(i - 1);
            dash.setLocalTranslation(from.x, from.y, 0);
            dash.setLocalRotation(new Quaternion().fromAngles(0, 0, along.getAngle()));
            dash.setLocalScale(along.length(), 1 + 4f * i / trail.size(), 1);
            node.attachChild(dash);
        }
    }

    private Label label(int index) {
        if (index == labels.size()) {
            Label label = Look.text("", Look.CREAM);
            label.setBackground(Look.rounded(Look.NAVY, 10, 3));
            labels.add(label);
        }
        return labels.get(index);
    }

    private Panel dash(int index) {
        if (index == dashes.size()) {
            dashes.add(new Panel(1, 1, Look.CORAL));
        }
        return dashes.get(index);
    }
}
