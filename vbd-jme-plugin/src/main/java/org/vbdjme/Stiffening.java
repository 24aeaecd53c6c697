package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.scene.DrawnModel;

/** A factor on the stiffness of part of a soft body. It never changes. */
final class Stiffening implements Savable {
    private Region region = Region.NOTHING;
    private float factor = 1;

    /** For jME's importers. */
    Stiffening() {}

    Stiffening(Region region, float factor) {
        this.region = region;
        setFactor(factor);
    }

    Region region() {
        return region;
    }

    float factor() {
        return factor;
    }

    /**
     * Returns the product of some stiffenings at each tet, and tells of any that has none. A weight is a power of the
     * factor.
     */
    static float[] ofTets(
            List<Stiffening> all,
            Embedding centres,
            Anatomy anatomy,
            DrawnModel model,
            Vector3f scale,
            Consumer<String> warning) {
        float[] factors = new float[centres.count()];
        Arrays.fill(factors, 1);
        for (Stiffening each : all) {
            float[] weights = each.region.onPoints(centres, anatomy, model, scale);
            if (IntStream.range(0, weights.length).allMatch(t -> weights[t] == 0)) {
                warning.accept("a change of stiffness holds the centre of no tet: " + each.region.describe());
            }
            for (int t = 0; t < factors.length; t++) {
                factors[t] = FastMath.clamp(factors[t] * FastMath.pow(each.factor, weights[t]), 1e-4f, 1e4f);
            }
        }
        return factors;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        region.write(capsule);
        capsule.write(factor, "factor", 1);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = SavedFields.of(importer, this);
        region = Region.read(capsule);
        VbdControl.readLeniently(this::setFactor, capsule.readFloat("factor", 1));
    }

    private void setFactor(float next) {
        factor = Require.between("factor", next, 1e-4f, 1e4f);
    }
}
