package org.vbdjme.editor;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.event.CursorButtonEvent;
import com.simsilica.lemur.event.CursorEventControl;
import com.simsilica.lemur.event.CursorMotionEvent;
import com.simsilica.lemur.event.DefaultCursorListener;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** A slider from 0 to 1 that shows a value which lives elsewhere. Its thumb jumps to a click. */
final class Fader extends Slider {
    private static final int THUMB = 10;

    private double shown;

    Fader(Axis axis, float width, float height, DoubleSupplier value, DoubleConsumer moved) {
        super(new DefaultRangedValueModel(0, 1, 0), axis);
        boolean level = axis == Axis.X;
        getIncrementButton().removeFromParent();
        getDecrementButton().removeFromParent();
        setBackground(null);
        setInsets(level ? new Insets3f(8, 2, 8, 4) : new Insets3f(0, 2, 0, 0));
        Widgets.sized(getRangePanel(), 2, 2);
        // No layout sizes the thumb.
        getThumbButton()
                .setSize(Widgets.sized(getThumbButton(), THUMB, level ? 18 : 4 * THUMB)
                        .getPreferredSize());
        CursorEventControl.addListenersToSpatial(getRangePanel(), new Jump());
        Widgets.live(Widgets.sized(this, width, height), () -> {
            if (getModel().getValue() != shown) {
                moved.accept(getModel().getValue());
            }
            getModel().setValue(value.getAsDouble());
            shown = getModel().getValue();
        });
    }

    private final class Jump extends DefaultCursorListener {
        private boolean held;

        @Override
        public void cursorButtonEvent(CursorButtonEvent event, Spatial target, Spatial capture) {
            event.setConsumed();
            held = event.isPressed();
            moveTo(event.getX(), event.getY());
        }

        @Override
        public void cursorMoved(CursorMotionEvent event, Spatial target, Spatial capture) {
            moveTo(event.getX(), event.getY());
        }

        private void moveTo(float x, float y) {
            if (held) {
                getModel().setValue(getValueForLocation(worldToLocal(new Vector3f(x, y, 0), null)));
            }
        }
    }
}
