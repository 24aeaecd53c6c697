package org.vbdjme.editor;

import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListenerAdapter;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Vector2f;
import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vbdjme.editor.Gestures.Gesture;

/** Hears the mouse before Lemur does, and takes what happens over the scene. */
final class Mouse extends RawInputListenerAdapter {
    private static final int ROWS_A_NOTCH = 2;

    private final Workshop shop;
    private final Gestures gestures;
    private final Function<Vector2f, List<Panel>> panelsAt;
    private Vector2f cursor = new Vector2f(-100, -100);
    /** Where the gesture last heard that the cursor was. */
    private Vector2f heard = cursor;

    private @Nullable Gesture gesture;
    private int hotAxis = -1;

    Mouse(Workshop shop, Gestures gestures, Function<Vector2f, List<Panel>> panelsAt) {
        this.shop = shop;
        this.gestures = gestures;
        this.panelsAt = panelsAt;
    }

    Vector2f cursor() {
        return cursor;
    }

    /** Returns the axis of the handle that is held or is under the cursor, or -1. */
    int hotAxis() {
        return hotAxis;
    }

    boolean isDragging() {
        return gesture != null;
    }

    /** A gesture hears of a frame's motion all at once, since each move may make a new version of the scene. */
    void update() {
        if (gesture == null) {
            hotAxis = Handle.at(gestures.handles(), cursor).map(Handle::axis).orElse(-1);
        }
        dragTo(cursor);
    }

    @Override
    public void onMouseMotionEvent(MouseMotionEvent event) {
        List<Panel> before = panelsAt.apply(cursor);
        cursor = new Vector2f(event.getX(), event.getY());
        List<Panel> panels = panelsAt.apply(cursor);
        if (!panels.isEmpty() && !panels.equals(before)) {
            // A hint takes the message's place.
            shop.session().hush();
        }
        int wheel = event.getDeltaWheel();
        if (wheel != 0 && isOverScene(cursor)) {
            shop.orbit().zoom(wheel);
        }
        for (Panel panel : panels) {
            if (wheel != 0 && panel instanceof ScrollList list) {
                Field.finishTyping();
                list.scroll(-ROWS_A_NOTCH * Integer.signum(wheel));
            }
        }
    }

    @Override
    public void onMouseButtonEvent(MouseButtonEvent event) {
        // jME hands over all of a frame's motion before its buttons, so the cursor may have moved on from here.
        Vector2f pixel = new Vector2f(event.getX(), event.getY());
        dragTo(pixel);
        if (gesture != null) {
            gesture.end();
            gesture = null;
        }
        if (event.isPressed()) {
            press(pixel, event.getButtonIndex());
        }
    }

    private void press(Vector2f pixel, int button) {
        shop.session().hush();
        Field typing = Field.focused();
        if (typing != null && !panelsAt.apply(pixel).contains(typing)) {
            Field.finishTyping();
        }
        shop.session().history().beginDrag();
        if (isOverScene(pixel)) {
            heard = pixel;
            gesture = switch (button) {
                case MouseInput.BUTTON_LEFT -> gestures.left(pixel);
                case MouseInput.BUTTON_RIGHT -> gestures.pan();
                default -> gestures.orbit();
            };
        }
    }

    private void dragTo(Vector2f pixel) {
        if (gesture != null && !pixel.equals(heard)) {
            gesture.move(heard, pixel);
            heard = pixel;
        }
    }

    boolean isOverScene(Vector2f pixel) {
        return !shop.dialogs().isBusy() && panelsAt.apply(pixel).isEmpty();
    }
}
