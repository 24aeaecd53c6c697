package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.BodyState;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.ThinBody;

/**
 * What a copy of a body that bends goes on from. It never changes, so clones share it.
 *
 * @param recipe the fingerprint of the recipe that the body was built from
 * @param scale the world scale that it was built at
 * @param first the rest positions of its first mesh, by which a body that is built again is known for the same
 * @param body in the {@link Grips#stateFrame state's frame}
 * @param world in that frame, the pose that pins to the world follow
 */
record SavedState(int recipe, Vector3f scale, float[] first, BodyState body, Transform world) {
    /** Rest positions that differ by less than this share of the largest differ by rounding. */
    private static final float ROUNDING = 1e-3f;

    private static final float[] NONE = new float[0];

    /** Returns whether it is the state of what a recipe builds at a scale. If not, the game has asked for another. */
    boolean isOf(Recipe next, Vector3f nextScale) {
        return recipe == next.fingerprint() && Poses.isSameScale(scale, nextScale);
    }

    /** Returns whether a new body can take it. */
    boolean fits(Twin twin) {
        float[] built = twin.anatomy.positions();
        double slack = ROUNDING
                * IntStream.range(0, built.length)
                        .mapToDouble(i -> Math.abs(built[i]))
                        .max()
                        .orElse(0);
        BodyState.Remeshing change = body.remeshing();
        return built.length == first.length
                && IntStream.range(0, built.length).allMatch(i -> Math.abs(built[i] - first[i]) <= slack)
                && (body.dents().length == 0 || (twin.body instanceof SolidBody solid && solid.canHave(body.dents())))
                && (change == null || (twin.body instanceof ThinBody thin && SavedTears.fit(change, thin.mesh())));
    }

    void write(OutputCapsule capsule) throws IOException {
        capsule.write(recipe, "stateRecipe", 0);
        capsule.write(scale.clone(), "stateScale", null);
        capsule.write(first, "stateRest", null);
        capsule.write(body.positions(), "statePositions", null);
        capsule.write(body.velocities(), "stateVelocities", null);
        capsule.write(world.clone(), "stateWorld", null);
        if (body.dents().length > 0) {
            capsule.write(body.dents(), "stateDents", null);
        }
        if (body.remeshing() != null) {
            SavedTears.write(body.remeshing(), capsule);
        }
    }

    /** Returns null if none was saved. One that is damaged is reported and left out. */
    static @Nullable SavedState read(InputCapsule capsule) throws IOException {
        if (!(capsule.readSavable("stateScale", null) instanceof Vector3f scale)) {
            return null;
        }
        try {
            float[] first = capsule.readFloatArray("stateRest", NONE);
            BodyState.Remeshing change = SavedTears.read(capsule);
            int size = change == null ? first.length : 3 * change.originals().length;
            return new SavedState(
                    capsule.readInt("stateRecipe", 0),
                    scale,
                    readFloats(capsule, "stateRest", first.length),
                    new BodyState(
                            readFloats(capsule, "statePositions", size),
                            readFloats(capsule, "stateVelocities", size),
                            change,
                            readFloats(capsule, "stateDents", capsule.readFloatArray("stateDents", NONE).length)),
                    Objects.requireNonNullElse(Poses.read(capsule, "stateWorld"), new Transform()));
        } catch (IllegalArgumentException e) {
            VbdControl.LOGGER.warning("A saved body starts whole and in its rest shape, since " + e.getMessage());
            return null;
        }
    }

    /** Reads just so many finite numbers, or throws an IllegalArgumentException. */
    static float[] readFloats(InputCapsule capsule, String name, int count) throws IOException {
        float[] values = capsule.readFloatArray(name, NONE);
        Require.between("the length of " + name, values.length, count, count);
        return Require.eachBetween("each of " + name, values, -Float.MAX_VALUE, Float.MAX_VALUE);
    }
}
