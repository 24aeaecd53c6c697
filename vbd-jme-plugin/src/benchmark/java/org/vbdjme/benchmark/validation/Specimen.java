package org.vbdjme.benchmark.validation;

import com.jme3.math.Transform;
import java.util.function.IntPredicate;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.jvm.JavaKernels;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Behaviour.Scheme;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Filter;
import org.vbdjme.sim.collision.Track;

/** One solid of given tets, in a world with no scene and no governor. Poisson's ratio is 0.3 and the density 1000. */
final class Specimen implements AutoCloseable {
    static final float POISSON = 0.3f, DENSITY = 1000;

    final World world;
    final SolidBody body;
    final float[] rest;

    private final Crew crew = new Crew(1);

    Specimen(TetMesh tets, float young, float damping, Behaviour behaviour, Settings settings) {
        world = new World(crew, new JavaKernels(crew));
        world.setSettings(settings);
        rest = tets.getPositions();
        body = add(tets, new Material(young, POISSON, DENSITY, damping, 0.6f, false), behaviour);
    }

    /** Makes a Neo-Hookean one. */
    Specimen(TetMesh tets, float young, float damping, Scheme scheme, Settings settings) {
        this(tets, young, damping, Behaviour.of(Law.NEO_HOOKEAN, scheme), settings);
    }

    /** Returns the papers' own settings: implicit Euler, with no acceleration. */
    static Settings euler(int substeps, int iterations, boolean coarseStep) {
        return new Settings(substeps, iterations, false, coarseStep, 0, false);
    }

    SolidBody add(TetMesh tets, Material material, Behaviour behaviour) {
        SolidBody added = new SolidBody(Blocks.solidOf(tets), material, behaviour, world.schedule());
        added.dismissGovernor();
        added.setFilter(Filter.DEFAULT, false);
        world.add(added, World.Observer.NONE);
        return added;
    }

    /** Pins some vertices where they are, and returns the frame that they follow. */
    Track pin(IntPredicate chosen) {
        Track frame = new Track(new Transform());
        body.hold(Hold.pin(frame), chosen);
        return frame;
    }

    /** Takes some steps, and returns where the vertices then are. */
    float[] run(int steps) {
        for (int step = 0; step < steps; step++) {
            world.step();
        }
        return body.positions(Transform.IDENTITY, new float[rest.length]);
    }

    @Override
    public void close() {
        crew.close();
    }
}
