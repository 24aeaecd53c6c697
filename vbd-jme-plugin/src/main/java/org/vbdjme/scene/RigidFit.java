package org.vbdjme.scene;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Convexity;
import org.vbdjme.mesh.Mass;
import org.vbdjme.mesh.MassSum;
import org.vbdjme.mesh.Masses;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.Simplifier;
import org.vbdjme.mesh.Surface;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.collision.Shape;

/**
 * The shapes and the mass of a rigid model, in its body frame: see {@link DrawnModel}. Any thread may make one, and any
 * number of bodies may share it. A shell gives its mass in full detail, and is then simplified.
 */
@Shared
public record RigidFit(List<RigidBody.Part> parts, Mass mass) {
    /** One geometry of a model, and where it lies in the body frame. Equal pieces give equal fits. */
    public record Piece(ColliderMesh mesh, Transform placement) {
        /**
         * Measures where a geometry lies below its owner.
         *
         * @throws IllegalArgumentException if its transform is flat or not finite
         */
        public static Piece of(Spatial owner, Geometry geometry, ColliderMesh mesh) {
            Placement placement = new Placement();
            placement.locate(owner, geometry);
            placement.requireInvertible();
            return new Piece(mesh, placement.transform());
        }

        /** A simple shape is recognised in the geometry's own axes, where rounding has not blurred it. */
        private ColliderMesh scaled() {
            return new ColliderMesh(mesh.surface(new Transform().setScale(placement.getScale())));
        }
    }

    /** Fits one kind of shape to each piece, whose mesh the fitter is given in metres. */
    public static RigidFit each(List<Piece> pieces, Function<ColliderMesh, ColliderFit> fitter) {
        Builder builder = new Builder(Simplifier::of);
        pieces.forEach(piece -> builder.add(fitter.apply(piece.scaled()), piece.placement));
        return builder.finish();
    }

    /**
     * Gives each piece the simple shape that it is, its hull if it is convex, or else its triangles. The open pieces
     * are taken as one, since an exporter cuts a model up by its materials.
     */
    public static RigidFit auto(List<Piece> pieces) {
        Builder builder = new Builder(shell -> Convexity.hullOrSelf(Simplifier.of(shell)));
        List<Surface> open = new ArrayList<>();
        for (Piece piece : pieces) {
            ColliderFit fit = piece.scaled().auto(Vector3f.UNIT_XYZ);
            if (pieces.size() > 1 && isOpen(fit.shape(), piece.mesh)) {
                open.add(piece.mesh.surface(piece.placement));
            } else {
                builder.add(fit, piece.placement);
            }
        }
        if (!open.isEmpty()) {
            builder.add(new ColliderMesh(Surface.join(open)).auto(Vector3f.UNIT_XYZ), new Transform());
        }
        return builder.finish();
    }

    private static boolean isOpen(Shape shape, ColliderMesh mesh) {
        Shell shell = shape.shell();
        boolean flat = shape.radius() == 0 && shape.halfX() * shape.halfY() * shape.halfZ() == 0;
        return shell == null ? flat && mesh.surface().triangles().length > 0 : !shell.oneSided;
    }

    private static final class Builder {
        private final UnaryOperator<Shell> lighten;
        private final List<RigidBody.Part> parts = new ArrayList<>();
        private final MassSum sum = new MassSum();

        Builder(UnaryOperator<Shell> lighten) {
            this.lighten = lighten;
        }

        void add(ColliderFit fit, Transform placement) {
            Transform offset = fit.place(placement.clone().setScale(1), Vector3f.UNIT_XYZ, new Transform());
            Shape shape = fit.shape();
            Shell shell = shape.shell();
            sum.add(massOf(shape), offset);
            parts.add(new RigidBody.Part(shell == null ? shape : Shape.of(lighten.apply(shell), 0), offset));
        }

        RigidFit finish() {
            Mass mass = sum.total();
            if (!(mass.volume() > 0 && Float.isFinite(mass.volume()))) {
                throw new IllegalArgumentException("its volume is " + mass.volume());
            }
            return new RigidFit(List.copyOf(parts), mass);
        }

        private static Mass massOf(Shape shape) {
            Shell shell = shape.shell();
            if (shell != null) {
                return Masses.of(shell);
            }
            return shape.radius() > 0
                    ? Masses.capsule(shape.halfY(), shape.radius())
                    : Masses.box(shape.halfX(), shape.halfY(), shape.halfZ());
        }
    }
}
