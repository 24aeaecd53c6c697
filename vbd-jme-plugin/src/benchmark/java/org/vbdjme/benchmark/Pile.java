package org.vbdjme.benchmark;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.Random;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Small jellies that are dropped into a bin, in layers that are as full whatever their number. */
public final class Pile {
    private static final int LAYERS = 3;
    private static final float HALF_SIDE = 0.1f, PITCH = 0.33f;

    private Pile() {}

    /** Adds a floor, four walls and the jellies. */
    public static void add(HeadlessGame game, int count) {
        int across = (int) Math.ceil(Math.sqrt((double) count / LAYERS));
        float half = across * PITCH / 2;
        addWall(game, new Vector3f(0, -0.5f, 0), new Vector3f(half + 1, 0.5f, half + 1));
        for (int side = -1; side <= 1; side += 2) {
            addWall(game, new Vector3f(side * (half + 0.55f), 1, 0), new Vector3f(0.5f, 1, half + 1));
            addWall(game, new Vector3f(0, 1, side * (half + 0.55f)), new Vector3f(half + 1, 1, 0.5f));
        }
        Random random = new Random(count);
        for (int i = 0; i < count; i++) {
            Geometry jelly = new Geometry("jelly", new Box(HALF_SIDE, HALF_SIDE, HALF_SIDE));
            jelly.setLocalTranslation(
                    (i % across + 0.5f) * PITCH - half,
                    0.2f + i / (across * across) * PITCH,
                    (i / across % across + 0.5f) * PITCH - half);
            jelly.rotate(random.nextFloat(), random.nextFloat(), random.nextFloat());
            game.add(jelly, new VbdSoftBodyControl()).setResolution(3);
        }
    }

    private static void addWall(HeadlessGame game, Vector3f centre, Vector3f half) {
        game.add(new Geometry("wall", new Box(half.x, half.y, half.z)).move(centre), new VbdColliderControl());
    }
}
