package org.vbdjme.editor;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vbdjme.editor.Tools.Tool;

/**
 * One arrow, ring or square by which a spatial is moved, turned or scaled. It has the same size on the screen at any
 * distance.
 *
 * @param axis 0, 1 or 2 for X, Y or Z, or {@link #MIDDLE}
 * @param direction the axis in the world
 * @param start the spatial's world transform when the handle was made
 * @param path its world points
 */
record Handle(Tool tool, int axis, Vector3f direction, Transform start, List<Vector3f> path, Lens lens) {
    static final int MIDDLE = 3;

    /** In pixels: its length or radius, how near a click must be, and the least that it can be foreshortened to. */
    private static final float SIZE = 80, REACH = 10, STUB = 16;

    private static final int SIDES = 48;
    private static final float SNAP_METRES = 0.1f, SNAP_RADIANS = FastMath.PI / 12, SNAP_SCALE = 0.1f;

    static List<Handle> around(Spatial spatial, Tool tool, Lens lens) {
        Transform pose = spatial.getWorldTransform().clone();
        Vector3f pivot = pose.getTranslation();
        List<Handle> handles = new ArrayList<>();
        float metres = SIZE * lens.metresAPixel(pivot);
        // A spatial can only be scaled along its own axes.
        Quaternion axes = tool == Tool.SCALE ? pose.getRotation() : Quaternion.IDENTITY;
        for (int axis = 0; axis < 3 && lens.sees(pivot); axis++) {
            Vector3f direction = axes.getRotationColumn(axis),
                    tip = direction.mult(metres).addLocal(pivot);
            if (tool == Tool.TURN) {
                Vector3f spoke = axes.getRotationColumn((axis + 1) % 3).multLocal(metres);
                handles.add(new Handle(tool, axis, direction, pose, ring(pivot, direction, spoke), lens));
            } else if (lens.pixelOf(tip).distance(lens.pixelOf(pivot)) > STUB) {
                handles.add(new Handle(tool, axis, direction, pose, List.of(pivot, tip), lens));
            }
        }
        if (tool != Tool.TURN && lens.sees(pivot)) {
            handles.add(new Handle(tool, MIDDLE, lens.camera().getDirection(), pose, List.of(pivot, pivot), lens));
        }
        return handles;
    }

    /** The square wins over the arrows that start in it. */
    static Optional<Handle> at(List<Handle> handles, Vector2f pixel) {
        return handles.stream()
                .filter(handle -> handle.distanceTo(pixel) <= REACH)
                .min(Comparator.comparingDouble(handle -> handle.axis == MIDDLE ? -1 : handle.distanceTo(pixel)));
    }

    /** Returns the change that a drag makes. It does not build on the last one, so it can be made in every frame. */
    Consumer<Spatial> drag(Vector2f from, Vector2f to, boolean snap) {
        return switch (tool) {
            case TURN -> turn(from, to, snap);
            case SCALE -> scale(from, to, snap);
            default -> move(from, to, snap);
        };
    }

    private Consumer<Spatial> move(Vector2f from, Vector2f to, boolean snap) {
        Vector3f pivot = start.getTranslation();
        // The plane that holds the axis and faces the camera best.
        Vector3f normal = axis == MIDDLE
                ? direction
                : direction.cross(lens.camera().getLocation().subtract(pivot)).crossLocal(direction);
        Vector3f before = lens.onPlane(from, pivot, normal), after = lens.onPlane(to, pivot, normal);
        if (before == null || after == null) {
            return spatial -> {};
        }
        Vector3f shift = after.subtract(before);
        Vector3f place = pivot.add(axis == MIDDLE ? shift : direction.mult(shift.dot(direction)));
        IntStream.range(0, 3)
                .filter(each -> snap && (axis == MIDDLE || axis == each))
                .forEach(each -> place.set(each, snapped(place.get(each), SNAP_METRES)));
        return spatial -> Scenes.moveTo(spatial, place);
    }

    /** The ring rolls under the mouse where it was taken, which works even when it is seen edge on. */
    private Consumer<Spatial> turn(Vector2f from, Vector2f to, boolean snap) {
        Vector3f eye = lens.camera().getLocation();
        // Of the two sides of a ring that is seen edge on, the near one is meant.
        Vector3f taken = path.stream()
                .min(Comparator.comparingDouble(point -> lens.pixelOf(point).distance(from)
                        + 0.1f * point.distance(eye) / lens.metresAPixel(start.getTranslation())))
                .orElseThrow();
        Vector3f ahead = direction.cross(taken.subtract(start.getTranslation())).addLocal(taken);
        Vector2f tangent =
                lens.pixelOf(ahead).subtractLocal(lens.pixelOf(taken)).normalizeLocal();
        float angle = to.subtract(from).dot(tangent) / SIZE;
        Quaternion world = new Quaternion()
                .fromAngleAxis(snap ? snapped(angle, SNAP_RADIANS) : angle, direction)
                .multLocal(start.getRotation());
        return spatial -> spatial.setLocalRotation(spatial.getParent()
                .getWorldRotation()
                .inverse()
                .multLocal(world)
                .normalizeLocal());
    }

    private Consumer<Spatial> scale(Vector2f from, Vector2f to, boolean snap) {
        Vector2f outward = axis == MIDDLE
                ? new Vector2f(1, 1)
                : lens.pixelOf(path.get(1)).subtractLocal(lens.pixelOf(path.get(0)));
        float factor = (float) Math.pow(2, to.subtract(from).dot(outward.normalizeLocal()) / SIZE);
        Vector3f world = start.getScale().clone();
        IntStream.range(0, 3)
                .filter(each -> axis == MIDDLE || axis == each)
                .forEach(each -> world.set(
                        each, world.get(each) * (snap ? Math.max(SNAP_SCALE, snapped(factor, SNAP_SCALE)) : factor)));
        return spatial -> spatial.setLocalScale(world.divide(spatial.getParent().getWorldScale()));
    }

    private float distanceTo(Vector2f pixel) {
        float least = Float.POSITIVE_INFINITY;
        for (int i = 1; i < path.size(); i++) {
            least = Math.min(least, Lens.distance(pixel, lens.pixelOf(path.get(i - 1)), lens.pixelOf(path.get(i))));
        }
        return least;
    }

    private static List<Vector3f> ring(Vector3f centre, Vector3f axis, Vector3f spoke) {
        return IntStream.rangeClosed(0, SIDES)
                .mapToObj(i -> new Quaternion()
                        .fromAngleAxis(FastMath.TWO_PI * i / SIDES, axis)
                        .mult(spoke)
                        .addLocal(centre))
                .toList();
    }

    private static float snapped(float value, float grain) {
        return grain * Math.round(value / grain);
    }
}
