package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vbdjme.mesh.Embedder.Anchor;

/**
 * Turns a drawn surface into a {@link Solid}. Both methods are thread-safe and deterministic, and throw
 * {@link java.util.concurrent.CancellationException} soon after their thread is interrupted.
 */
public final class Mesher {
    /** A given tet is flat if its volume is under this share of that of a regular tet on its longest edge. */
    private static final double FLAT = 1e-6;
    /** A cell must span this many floats, or rounding would spoil its tets. */
    private static final int MIN_FLOATS_PER_CELL = 16;

    private Mesher() {}

    /**
     * Fills a surface with tets. The surface may be open, self-crossing, inside out or in many parts.
     *
     * @param resolution cells along the longest side, from 1 to 64, or 0 to aim at about 400 to 750 vertices
     * @throws IllegalArgumentException if the surface is malformed, has no triangle with area, is too far from its
     *     origin for floats to hold its tets, or would pass a {@link Limit}
     */
    public static Solid generate(Surface surface, int resolution) {
        if (resolution < 0 || resolution > Limit.RESOLUTION.most) {
            throw new IllegalArgumentException("resolution must be from 1 to " + Limit.RESOLUTION.most
                    + ", or 0 for automatic, but is " + resolution);
        }
        WeldedSurface welded = weld(surface);
        if (welded.triangleCount() == 0) {
            throw new IllegalArgumentException("the surface has no triangles with area");
        }
        int finest = finestResolution(welded.bounds(), Math.max(1, resolution));
        Interior interior = new Interior(welded);
        Bulk bulk = new Bulk(interior);
        CageFitter fitter = resolution == 0
                ? AutomaticResolution.fit(interior, bulk, finest)
                : new CageFitter(interior, resolution);
        TetMesh mesh = fitter.tighten();
        Filling filling = new Filling(Vec3.unpack(mesh.getPositions()), mesh.getTets(), fitter.buriedTets(), interior);
        return attach(interior, mesh, filling.fill(), filling.vertexVolumes(bulk), fitter.resolution());
    }

    /**
     * Embeds a surface in given tets, which lie in the same space. Flat tets and unused vertices are dropped, and the
     * rest keep their order. The surface may be empty.
     *
     * @throws IllegalArgumentException if the surface is malformed, every tet is flat, or a {@link Limit} is passed
     */
    public static Solid embed(Surface surface, TetMesh given) {
        Limit.TETS.require(given.getTetCount());
        Interior interior = new Interior(weld(surface));
        TetMesh mesh = withoutFlatTets(given);
        float[] fill = new float[mesh.getTetCount()];
        Arrays.fill(fill, 1);
        return attach(interior, mesh, fill, quarterVolumes(mesh), 0);
    }

    private static WeldedSurface weld(Surface surface) {
        Interruption.check();
        surface.validate();
        return new WeldedSurface(Vec3.unpack(surface.positions()), surface.triangles());
    }

    /** Returns the highest resolution that floats can hold at these bounds, which must be at least {@code needed}. */
    private static int finestResolution(Bounds bounds, int needed) {
        double farthest = 0;
        for (int axis = 0; axis < 3; axis++) {
            farthest = Math.max(
                    farthest, Math.max(-bounds.min().get(axis), bounds.max().get(axis)));
        }
        int finest = (int) (bounds.longestSide() / (MIN_FLOATS_PER_CELL * (double) Math.ulp((float) farthest)));
        if (finest < needed) {
            throw new IllegalArgumentException(
                    "the surface is " + (float) bounds.longestSide() + " m long and " + (float) farthest
                            + " m from its origin, too far for floats to hold " + needed + " cells along it");
        }
        return finest;
    }

    private static TetMesh withoutFlatTets(TetMesh given) {
        Vec3[] points = Vec3.unpack(given.getPositions());
        int[] tets = given.getTets();
        BitSet solid = new BitSet();
        for (int t = 0; t < given.getTetCount(); t++) {
            solid.set(t, new Tet(points, tets, t).plumpness() > FLAT);
        }
        if (solid.isEmpty()) {
            throw new IllegalArgumentException("every tet of the given mesh is flat");
        }
        return Tets.compact(points, Tets.select(tets, solid));
    }

    private static float[] quarterVolumes(TetMesh mesh) {
        float[] positions = mesh.getPositions();
        int[] tets = mesh.getTets();
        float[] volumes = new float[mesh.getVertexCount()];
        for (int i = 0; i < tets.length; i += 4) {
            double volume = Tets.signedVolume(positions, tets[i], tets[i + 1], tets[i + 2], tets[i + 3]);
            for (int k = 0; k < 4; k++) {
                volumes[tets[i + k]] += (float) (volume / 4);
            }
        }
        return volumes;
    }

    /** Weights come from the mesh's rounded positions, since those are what the solver moves. */
    private static Solid attach(Interior interior, TetMesh mesh, float[] fill, float[] vertexVolumes, int resolution) {
        Vec3[] points = Vec3.unpack(mesh.getPositions());
        int[] tets = mesh.getTets();
        Embedder embedder = new Embedder(points, tets);
        List<Anchor> drawn = new ArrayList<>();
        for (int v = 0; v < interior.surface().pointCount(); v++) {
            Interruption.check();
            drawn.add(embedder.anchor(interior.surface().point(v)));
        }
        Probes.Placed placed = Probes.place(points, tets, resolution == 0, interior, embedder);
        return new Solid(mesh, fill, vertexVolumes, embedder.pack(drawn), placed.probes(), placed.faces(), resolution);
    }
}
