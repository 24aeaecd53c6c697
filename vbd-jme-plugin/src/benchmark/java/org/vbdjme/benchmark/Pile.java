package org.vbdjme.benchmark;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Small jellies that are dropped into a bin, in layers that are as full whatever their number. */
public final class Pile {
    public static final float HALF_SIDE = 0.1f;

    private static final int LAYERS = 3;
    private static final float PITCH = 0.33f;

    private Pile() {}

    /** Adds a floor, four walls and the jellies. */
    public static void add(HeadlessGame game, int count) {
        for (BoundingBox wall : walls(count)) {
            Box box = new Box(wall.getXExtent(), wall.getYExtent(), wall.getZExtent());
            game.add(new Geometry("wall", box).move(wall.getCenter()), new VbdColliderControl());
        }
        for (Transform pose : poses(count)) {
            Geometry jelly = new Geometry("jelly", new Box(HALF_SIDE, HALF_SIDE, HALF_SIDE));
            jelly.setLocalTransform(pose);
            game.add(jelly, new VbdSoftBodyControl()).setResolution(3);
        }
    }

    /** Returns the floor and the four walls. */
    public static List<BoundingBox> walls(int count) {
        float half = across(count) * PITCH / 2;
        List<BoundingBox> walls = new ArrayList<>();
        walls.add(new BoundingBox(new Vector3f(0, -0.5f, 0), half + 1, 0.5f, half + 1));
        for (int side = -1; side <= 1; side += 2) {
            walls.add(new BoundingBox(new Vector3f(side * (half + 0.55f), 1, 0), 0.5f, 1, half + 1));
            walls.add(new BoundingBox(new Vector3f(0, 1, side * (half + 0.55f)), half + 1, 1, 0.5f));
        }
        return walls;
    }

    /** Returns where the jellies start. */
    public static List<Transform> poses(int count) {
        int across = across(count);
        float half = across * PITCH / 2;
        Random random = new Random(count);
        List<Transform> poses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            poses.add(new Transform(
                    new Vector3f(
                            (i % across + 0.5f) * PITCH - half,
                            0.2f + i / (across * across) * PITCH,
                            (i / across % across + 0.5f) * PITCH - half),
                    new Quaternion().fromAngles(random.nextFloat(), random.nextFloat(), random.nextFloat())));
        }
        return poses;
    }

    private static int across(int count) {
        return (int) Math.ceil(Math.sqrt((double) count / LAYERS));
    }
}
