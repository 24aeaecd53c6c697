package org.vbdjme.benchmark.jmh;

import com.jme3.scene.Mesh;
import com.jme3.scene.mesh.IndexBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.vbdjme.Backend;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule.Stage;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.Points;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.Tets;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.ThinBody;
import org.vbdjme.sim.ThinMaterial;

/** The solver's inner loops, each as the time of one pass over one vertex. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 120, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class Loops {
    private static final int BEAM_PASSES = 21 * 5 * 5 * Rig.REPEATS;
    private static final int CLOTH_SIDE = 32, CLOTH_PASSES = CLOTH_SIDE * CLOTH_SIDE * Rig.REPEATS;

    private static final List<Stage> SWEEPS = Rig.repeating(Phase.SWEEP_UP, Phase.SWEEP_DOWN);
    private static final List<Stage> RESIDUALS = Rig.repeating(Phase.RESIDUAL);
    private static final List<Stage> COARSE_STEPS = Rig.repeating(Phase.RESIDUAL, Phase.COARSE);
    private static final List<Stage> BENDS = Rig.repeating(Phase.BEND);

    @Param({"OPENCL", "JAVA"})
    public Backend backend;

    private Rig beam, cloth;

    /** A body whose steps leave out the sweeps flies apart in time, so each iteration has a new one. */
    @Setup(Level.Iteration)
    public void build() {
        Surface surface = new Surface(Beam.TETS.getPositions(), Tets.boundaryTriangles(Beam.TETS.getTets()));
        Solid solid = Mesher.embed(surface, Beam.TETS);
        Material rubber = new Material(Beam.YOUNGS_MODULUS, 0.3f, Beam.DENSITY, 0, 0, false);
        beam = new Rig(backend, schedule -> new SolidBody(solid, rubber, schedule));

        Mesh grid = Curtain.grid(CLOTH_SIDE, 1);
        IndexBuffer corners = grid.getIndicesAsList();
        ThinMesh sheet = ThinMesh.ofTriangles(
                Points.of(grid),
                IntStream.range(0, corners.size()).map(corners::get).toArray());
        ThinMaterial.Membrane membrane = new ThinMaterial.Membrane(0.2f, 1000, 0, Layout.STABLE_MEMBRANE, 0, 0, false);
        ThinMaterial cotton = new ThinMaterial(membrane, 1e-5f, 0, 0, 0.003f, 0, Float.POSITIVE_INFINITY);
        cloth = new Rig(backend, schedule -> new ThinBody(sheet, cotton, null));
    }

    @TearDown(Level.Iteration)
    public void close() {
        beam.close();
        cloth.close();
    }

    @Benchmark
    @OperationsPerInvocation(2 * BEAM_PASSES)
    public void tetSweep() {
        beam.step(SWEEPS);
    }

    @Benchmark
    @OperationsPerInvocation(BEAM_PASSES)
    public void tetResidual() {
        beam.step(RESIDUALS);
    }

    @Benchmark
    @OperationsPerInvocation(BEAM_PASSES)
    public void tetResidualAndCoarseStep() {
        beam.step(COARSE_STEPS);
    }

    @Benchmark
    @OperationsPerInvocation(2 * CLOTH_PASSES)
    public void clothSweep() {
        cloth.step(SWEEPS);
    }

    @Benchmark
    @OperationsPerInvocation(CLOTH_PASSES)
    public void clothResidualAndCoarseStep() {
        cloth.step(COARSE_STEPS);
    }

    @Benchmark
    @OperationsPerInvocation(CLOTH_PASSES)
    public void clothBending() {
        cloth.step(BENDS);
    }
}
