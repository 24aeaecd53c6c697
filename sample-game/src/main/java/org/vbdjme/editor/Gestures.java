package org.vbdjme.editor;

import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Grab;
import org.vbdjme.RayHit;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.editor.Preview.State;

/** What a press of a button in the scene begins. */
final class Gestures {
    /** A drag. It hears of each move, from one pixel to another. */
    interface Gesture {
        void move(Vector2f from, Vector2f to);

        default void end() {}
    }

    /** A press that strays less than so many pixels is a click, and a click this near a thin thing hits it. */
    private static final float SLOP = 5;

    private static final Gesture NOTHING = (from, to) -> {};

    private final Workshop shop;
    private final Session session;
    private final Lens lens;
    private final BooleanSupplier control;
    private final BooleanSupplier shift;

    Gestures(Workshop shop, BooleanSupplier control, BooleanSupplier shift) {
        this.shop = shop;
        this.control = control;
        this.shift = shift;
        session = shop.session();
        lens = new Lens(shop.camera());
    }

    /** Returns those that the selection has now. */
    List<Handle> handles() {
        return session.hasSelection() && shop.tools().hasHandles()
                ? Handle.around(session.selected(), shop.tools().tool(), lens)
                : List.of();
    }

    Gesture orbit() {
        return shop.orbit()::drag;
    }

    Gesture pan() {
        return (from, to) -> shop.orbit().pan(to.x - from.x, to.y - from.y);
    }

    Gesture left(Vector2f pressed) {
        Knot knot = shop.tools().knot();
        if (knot != null) {
            return orbitOrClick(pressed, () -> tie(knot, pressed));
        } else if (shop.tools().isPainting()) {
            return paint(pressed);
        }
        Handle handle = Handle.at(handles(), pressed).orElse(null);
        if (handle != null) {
            String label = handle.tool().label + " " + Scenes.nameOf(session.selected());
            return (from, to) -> session.place(label, handle.drag(pressed, to, control.getAsBoolean()));
        }
        RayHit body =
                session.preview.state() == State.PLAYING ? shop.physics().castRay(lens.rayThrough(pressed)) : null;
        Address under = thingAt(pressed);
        if (body != null) {
            session.history().select(under);
            return carry(body);
        }
        return orbitOrClick(pressed, () -> session.history().select(under));
    }

    private Gesture orbitOrClick(Vector2f pressed, Runnable click) {
        return new Gesture() {
            private boolean dragged;

            @Override
            public void move(Vector2f from, Vector2f to) {
                dragged |= to.distance(pressed) > SLOP;
                if (dragged) {
                    orbit().move(from, to);
                }
            }

            @Override
            public void end() {
                if (!dragged) {
                    click.run();
                }
            }
        };
    }

    private Gesture carry(RayHit hit) {
        Grab grab = hit.getBody().grab(hit.getPoint());
        return new Gesture() {
            @Override
            public void move(Vector2f from, Vector2f to) {
                Vector3f point = lens.onPlane(to, hit.getPoint(), shop.camera().getDirection());
                if (point != null) {
                    grab.moveTo(point);
                }
            }

            @Override
            public void end() {
                grab.release();
            }
        };
    }

    /** The brush is flat on the screen and goes right through, so a stroke takes an edge, or both sides of a solid. */
    private Gesture paint(Vector2f pressed) {
        Address under = thingAt(pressed);
        if (Pins.paintable(under.in(session.scene())) != null) {
            session.history().select(under);
        }
        if (Pins.paintable(session.selected()) == null) {
            session.complain("Pins are painted on a cloth or a soft body. Select one first.");
            return NOTHING;
        }
        Tools tools = shop.tools();
        float weight = shift.getAsBoolean() ? 0 : tools.brushWeight;
        Gesture stroke = (from, to) -> {
            VbdDeformableControl body = Objects.requireNonNull(Pins.paintable(session.selected()));
            int[] vertices = Pins.select(
                    body,
                    point -> lens.sees(point) && Lens.distance(lens.pixelOf(point), from, to) <= tools.brushSize,
                    weight);
            session.paint(vertices, weight, tools.newPin);
            tools.newPin &= vertices.length == 0 || weight == 0;
        };
        stroke.move(pressed, pressed);
        return stroke;
    }

    private void tie(Knot knot, Vector2f pixel) {
        CollisionResult hit = hitAt(pixel);
        Vector3f floor = lens.onPlane(pixel, Vector3f.ZERO, Vector3f.UNIT_Y);
        if (hit != null) {
            Node shown = session.preview.shown();
            Spatial thing = Scenes.thingOf(hit.getGeometry(), shown), part = hit.getGeometry();
            // It is a chain's links that move, and not its Node.
            while (part != thing && (Kind.of(thing) != Kind.CHAIN || part.getParent() != thing)) {
                part = part.getParent();
            }
            session.tie(
                    knot,
                    Address.of(part, shown),
                    hit.getContactPoint(),
                    hit.getContactNormal().normalize());
        } else if (floor != null) {
            session.tie(knot, Address.SCENE, floor, Vector3f.UNIT_Y);
        } else {
            session.complain("There is nothing there to tie it to. " + knot.help);
        }
        if (session.message() == null) {
            shop.tools().disarm();
        }
    }

    private Address thingAt(Vector2f pixel) {
        CollisionResult hit = hitAt(pixel);
        Node shown = session.preview.shown();
        return hit == null ? Address.SCENE : Address.of(Scenes.thingOf(hit.getGeometry(), shown), shown);
    }

    /** A ray would slip through a chain's rings, and past a rope, so a miss is tried again about the pixel. */
    private @Nullable CollisionResult hitAt(Vector2f pixel) {
        for (int tried = 0; tried <= 8; tried++) {
            Vector2f aside = new Vector2f(tried == 0 ? 0 : SLOP, 0);
            aside.rotateAroundOrigin(tried * FastMath.QUARTER_PI, false);
            CollisionResults hits = new CollisionResults();
            if (session.preview.shown().collideWith(lens.rayThrough(aside.addLocal(pixel)), hits) > 0) {
                return hits.getClosestCollision();
            }
        }
        return null;
    }
}
