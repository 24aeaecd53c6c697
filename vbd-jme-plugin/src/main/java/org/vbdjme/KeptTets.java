package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.TetMesh;

/** The tets that were last made for a model, so that its clones and saved copies need no meshing. */
final class KeptTets {
    /** The checksum covers both the tets and what they were made from, so it fails if either has changed. */
    private record Entry(Solid solid, int checksum) {}

    private volatile @Nullable Entry entry;

    /** Returns the tets that it has if they are a surface's at a resolution, or else makes and keeps some. */
    Solid solidOf(Surface surface, int resolution) {
        Entry kept = entry;
        if (kept != null && kept.checksum == checksum(surface, resolution, kept.solid)) {
            try {
                kept.solid.requireFit(surface.positions().length / 3);
                return kept.solid;
            } catch (IllegalArgumentException e) {
                reportDamage(e);
            }
        }
        Solid solid = Mesher.generate(surface, resolution);
        entry = new Entry(solid, checksum(surface, resolution, solid));
        return solid;
    }

    KeptTets copy() {
        KeptTets copy = new KeptTets();
        copy.entry = entry;
        return copy;
    }

    void write(OutputCapsule capsule) throws IOException {
        Entry kept = entry;
        if (kept != null) {
            Solid solid = kept.solid;
            capsule.write(kept.checksum, "madeChecksum", 0);
            capsule.write(solid.resolution(), "madeResolution", 0);
            capsule.write(solid.mesh().getPositions(), "madePositions", null);
            capsule.write(solid.mesh().getTets(), "madeTets", null);
            capsule.write(solid.fill(), "madeFill", null);
            capsule.write(solid.vertexVolumes(), "madeVolumes", null);
            capsule.write(solid.faces(), "madeFaces", null);
            write(solid.drawn(), capsule, "madeDrawn");
            write(solid.probes(), capsule, "madeProbes");
        }
    }

    void read(InputCapsule capsule) throws IOException {
        int[] tets = capsule.readIntArray("madeTets", new int[0]);
        try {
            if (tets.length > 0) {
                Solid solid = new Solid(
                        new TetMesh(capsule.readFloatArray("madePositions", new float[0]), tets),
                        capsule.readFloatArray("madeFill", new float[0]),
                        capsule.readFloatArray("madeVolumes", new float[0]),
                        read(capsule, "madeDrawn"),
                        read(capsule, "madeProbes"),
                        capsule.readIntArray("madeFaces", new int[0]),
                        capsule.readInt("madeResolution", 0));
                entry = new Entry(solid, capsule.readInt("madeChecksum", 0));
            }
        } catch (IllegalArgumentException e) {
            reportDamage(e);
        }
    }

    private static void reportDamage(IllegalArgumentException cause) {
        VbdControl.LOGGER.warning("Saved tets cannot be used, and will be made again: " + cause.getMessage());
    }

    private static void write(Embedding points, OutputCapsule capsule, String name) throws IOException {
        capsule.write(points.vertices(), name + "Vertices", null);
        capsule.write(points.weights(), name + "Weights", null);
    }

    private static Embedding read(InputCapsule capsule, String name) throws IOException {
        return new Embedding(
                capsule.readIntArray(name + "Vertices", new int[0]),
                capsule.readFloatArray(name + "Weights", new float[0]));
    }

    private static int checksum(Surface surface, int resolution, Solid solid) {
        CRC32 sum = new CRC32();
        add(sum, surface.positions(), surface.triangles());
        add(sum, solid.mesh().getPositions(), solid.mesh().getTets());
        add(sum, solid.drawn().weights(), solid.drawn().vertices());
        add(sum, solid.probes().weights(), solid.probes().vertices());
        add(sum, solid.fill(), solid.faces());
        add(sum, solid.vertexVolumes(), new int[] {resolution});
        return (int) sum.getValue();
    }

    private static void add(CRC32 sum, float[] floats, int[] ints) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * (floats.length + ints.length));
        for (float value : floats) {
            // A file may lose the sign of a zero.
            bytes.putFloat(value + 0f);
        }
        bytes.asIntBuffer().put(ints);
        sum.update(bytes.array());
    }
}
