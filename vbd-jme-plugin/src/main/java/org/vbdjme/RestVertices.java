package org.vbdjme;

import com.jme3.effect.ParticleEmitter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.backend.Packed;
import org.vbdjme.scene.DrawnModel;

/**
 * The vertices that a body's pins count, read with no simulation.
 *
 * @param points x, y and z of each at rest, in the local space of the body's spatial
 */
record RestVertices(float[] points, DrawnModel model) {
    static RestVertices of(VbdDeformableControl body) {
        Spatial own = body.getSpatial();
        if (own == null) {
            throw new IllegalStateException("the Control has no spatial, and so no vertices");
        } else if (body.recipe() instanceof RopeRecipe rope) {
            return ofParticles(own, List.of(rope.place(VbdRopeControl.START), rope.place(VbdRopeControl.END)));
        } else if (body instanceof VbdNetworkControl springs) {
            SpringNetwork network = springs.getNetwork();
            return ofParticles(
                    own,
                    IntStream.range(0, network.getParticleCount())
                            .mapToObj(network::position)
                            .toList());
        }
        // A clone has the rest meshes.
        Spatial rest = body.restMeshes == null ? own : own.clone(false);
        List<Geometry> geometries = new ArrayList<>();
        gather(rest, geometries);
        DrawnModel model = DrawnModel.capture(rest, geometries);
        float[] points = model.surface().positions().clone();
        Vector3f scale = rest.getWorldScale();
        IntStream.range(0, points.length).forEach(at -> points[at] /= scale.get(at % 3));
        return new RestVertices(points, model);
    }

    List<Vector3f> positions() {
        return IntStream.range(0, points.length / 3)
                .mapToObj(v -> Packed.load(points, 3 * v, new Vector3f()))
                .toList();
    }

    private static RestVertices ofParticles(Spatial own, List<Vector3f> particles) {
        float[] points = new float[3 * particles.size()];
        IntStream.range(0, points.length)
                .forEach(at -> points[at] = particles.get(at / 3).get(at % 3));
        return new RestVertices(points, DrawnModel.capture(own, List.of()));
    }

    /** Takes the geometries that {@link Discovery} gives the body, in the same order. */
    private static void gather(Spatial spatial, List<Geometry> geometries) {
        if (spatial instanceof Node node) {
            node.getChildren().stream()
                    .filter(child -> !VbdControl.isExcluded(child) && child.getControl(VbdControl.class) == null)
                    .forEach(child -> gather(child, geometries));
        } else if (spatial instanceof Geometry geometry && !(geometry instanceof ParticleEmitter)) {
            geometries.add(geometry);
        }
    }
}
