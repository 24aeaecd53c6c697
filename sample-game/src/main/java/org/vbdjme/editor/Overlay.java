package org.vbdjme.editor;

import com.jme3.bounding.BoundingBox;
import com.jme3.font.BitmapText;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.editor.Tools.Tool;
import org.vbdjme.game.Parts;

/** What is drawn over the scene: the selection's box, pins, ties, the handles and the brush. */
final class Overlay {
    private static final List<ColorRGBA> AXES =
            List.of(Theme.colour(0xe02828), Theme.colour(0x14a032), Theme.colour(0x1e5af0), Theme.TEXT);
    private static final ColorRGBA HOT = Theme.colour(0xffd21e);
    private static final int MOST_DOTS = 3000, BRUSH_SIDES = 32;

    private record Dot(Vector3f point, float weight) {}

    private record Strand(Vector3f from, Vector3f to) {}

    final Node node = new Node("overlay");

    private final Workshop shop;
    private final Lens lens;
    private final Canvas canvas;
    private final List<BitmapText> letters = new ArrayList<>();
    private final List<Dot> dots = new ArrayList<>();
    private final List<Strand> strands = new ArrayList<>();
    private @Nullable Node surveyed;

    Overlay(Workshop shop) {
        this.shop = shop;
        lens = new Lens(shop.camera());
        canvas = new Canvas(shop.session().assets);
        node.attachChild(canvas);
        for (int axis = 0; axis < 3; axis++) {
            BitmapText letter = new BitmapText(Widgets.font());
            letter.setText("XYZ".substring(axis, axis + 1));
            letter.setColor(AXES.get(axis));
            letters.add(letter);
            node.attachChild(letter);
        }
    }

    void draw(List<Handle> handles, Mouse mouse) {
        Session session = shop.session();
        canvas.begin();
        letters.forEach(letter -> letter.setCullHint(Spatial.CullHint.Always));
        if (session.hasSelection()) {
            corners(Parts.bound(session.selectedAsShown()));
        }
        if (!session.preview.isRunning()) {
            survey(session.scene());
            strands.forEach(strand -> line(strand.from, strand.to, 1.5f, Theme.PIN));
            dots.stream()
                    .filter(dot -> lens.sees(dot.point))
                    .forEach(dot -> canvas.square(lens.pixelOf(dot.point), 2 + 4 * dot.weight, Theme.PIN));
        }
        handles.forEach(handle -> handle(handle, handle.axis() == mouse.hotAxis() ? HOT : AXES.get(handle.axis())));
        Vector2f cursor = mouse.cursor();
        if (shop.tools().isPainting() && mouse.isOverScene(cursor)) {
            for (int i = 0; i < BRUSH_SIDES; i++) {
                canvas.line(onBrush(cursor, i), onBrush(cursor, i + 1), 2, Theme.PIN);
            }
        }
        canvas.finish();
    }

    private void survey(Node scene) {
        if (scene == surveyed) {
            return;
        }
        surveyed = scene;
        dots.clear();
        strands.clear();
        for (Spatial spatial : Scenes.all(scene)) {
            VbdDeformableControl body = Pins.paintable(spatial);
            for (Tie tie : Tie.of(spatial)) {
                Spatial other = tie.other();
                if (body == null) {
                    dots.add(new Dot(tie.point(), 1.5f));
                }
                if (other != null) {
                    strands.add(new Strand(tie.point(), Parts.bound(other).getCenter()));
                }
            }
            if (body != null && !body.getPins().isEmpty()) {
                addPinned(Pins.points(body), body);
            }
        }
    }

    private void addPinned(List<Vector3f> points, VbdDeformableControl body) {
        float[] weights = Pins.weights(body, points.size());
        int stride = 1 + (int) Pins.count(weights) / MOST_DOTS;
        for (int v = 0; v < weights.length; v += stride) {
            if (weights[v] > 0) {
                dots.add(new Dot(points.get(v), weights[v]));
            }
        }
    }

    /** Marks a box by its corners, which hide less than its edges would. */
    private void corners(BoundingBox box) {
        Vector3f half = box.getExtent(null).addLocal(0.03f, 0.03f, 0.03f);
        for (int corner = 0; corner < 8; corner++) {
            Vector3f reach = half.mult(2 * (corner & 1) - 1, (corner & 2) - 1, (corner & 4) / 2f - 1);
            Vector3f point = box.getCenter().add(reach);
            for (int axis = 0; axis < 3; axis++) {
                Vector3f inward = point.clone();
                inward.set(axis, point.get(axis) - 0.4f * reach.get(axis));
                line(point, inward, 2, Theme.SELECTION);
            }
        }
    }

    private void handle(Handle handle, ColorRGBA colour) {
        List<Vector3f> path = handle.path();
        Vector2f pivot = lens.pixelOf(handle.start().getTranslation());
        if (handle.axis() == Handle.MIDDLE) {
            canvas.square(pivot, 16, Theme.BAR);
            canvas.square(pivot, 12, colour);
            return;
        }
        for (int i = 1; i < path.size(); i++) {
            line(path.get(i - 1), path.get(i), 5, Theme.TEXT);
        }
        for (int i = 1; i < path.size(); i++) {
            line(path.get(i - 1), path.get(i), 3, colour);
        }
        Vector2f tip = lens.pixelOf(path.get(handle.tool() == Tool.TURN ? path.size() / 8 : 1));
        Vector2f out = tip.subtract(pivot).normalizeLocal(), side = new Vector2f(-7 * out.y, 7 * out.x);
        if (handle.tool() == Tool.MOVE) {
            Vector2f base = tip.subtract(out.mult(8));
            canvas.triangle(base.add(side), base.subtract(side), tip.add(out.mult(10)), colour);
        } else if (handle.tool() == Tool.SCALE) {
            canvas.square(tip, 12, colour);
        }
        BitmapText letter = letters.get(handle.axis());
        letter.setCullHint(Spatial.CullHint.Inherit);
        letter.setLocalTranslation(Math.round(tip.x + 20 * out.x - 5), Math.round(tip.y + 20 * out.y + 10), 1);
    }

    private Vector2f onBrush(Vector2f centre, int corner) {
        float angle = FastMath.TWO_PI * corner / BRUSH_SIDES;
        return new Vector2f(FastMath.cos(angle), FastMath.sin(angle))
                .multLocal(shop.tools().brushSize)
                .addLocal(centre);
    }

    private void line(Vector3f from, Vector3f to, float width, ColorRGBA colour) {
        if (lens.sees(from) && lens.sees(to)) {
            canvas.line(lens.pixelOf(from), lens.pixelOf(to), width, colour);
        }
    }
}
