package org.vbdjme.benchmark;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.mesh.TetMesh;

/** A 1 m cantilever of 1,920 tets, E = 1e6 Pa and no damping, released level. */
public final class Beam {
    private static final float CELL = 0.05f;

    public static final TetMesh TETS = Blocks.of(20, 4, 4, CELL);
    public static final float YOUNGS_MODULUS = 1e6f;
    public static final float DENSITY = 1000;

    /** The centre of the free end. */
    public static final Vector3f TIP = new Vector3f(1, 0.1f, 0.1f);

    public static final int TIP_VERTEX = 512;

    private Beam() {}

    public static BoundingBox fixedEnd() {
        return new BoundingBox(Vector3f.ZERO, 0.01f, 1, 1);
    }

    /** Adds one, with its fixed end at a point. */
    public static Geometry add(HeadlessGame game, float poisson, Vector3f at) {
        Geometry beam = new Geometry("beam", VbdSoftBodyControl.surfaceOf(TETS));
        beam.setLocalTranslation(at);
        VbdSoftBodyControl control = game.add(beam, new VbdSoftBodyControl());
        control.setTetMesh(TETS);
        control.setYoungsModulus(YOUNGS_MODULUS);
        control.setPoissonRatio(poisson);
        control.setDensity(DENSITY);
        control.setDamping(0);
        control.pin(fixedEnd());
        return beam;
    }

    /** Returns the true change in the tip's height after each frame. */
    public static List<Double> truePath(float poisson) {
        NeoHookean solid = new NeoHookean(TETS, YOUNGS_MODULUS, poisson, DENSITY);
        // In a step, sound crosses a quarter of a cell.
        double sound = Math.sqrt(YOUNGS_MODULUS * (1 - poisson) / (1 + poisson) / (1 - 2 * poisson) / DENSITY);
        return Verlet.release(
                Verlet.FRAMES,
                (int) Math.ceil(sound / 60 / (CELL / 4)),
                solid.rest,
                solid.masses,
                v -> solid.rest[3 * v] == 0,
                solid::evaluate,
                x -> x[3 * TIP_VERTEX + 1] - TIP.y);
    }

    /** Runs a beam that has just been added, and returns the RMS error of its drawn tip, in metres. */
    public static double error(HeadlessGame game, Geometry beam, List<Double> truth) {
        Vector3f[] drawn = BufferUtils.getVector3Array(beam.getMesh().getFloatBuffer(VertexBuffer.Type.Position));
        int tip = IntStream.range(0, drawn.length)
                .filter(v -> drawn[v].distance(TIP) < 1e-4f)
                .findFirst()
                .orElseThrow();
        game.run(1);
        double squares = 0;
        for (double expected : truth) {
            game.run(1);
            squares += Math.pow(
                    beam.getMesh().getFloatBuffer(VertexBuffer.Type.Position).get(3 * tip + 1) - TIP.y - expected, 2);
        }
        return Math.sqrt(squares / truth.size());
    }
}
