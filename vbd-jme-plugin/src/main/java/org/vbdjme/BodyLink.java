package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.scene.DrawnSurface;
import org.vbdjme.sim.Body;

/** The life of a Control's body: built in the background, live, built anew, or set aside. */
final class BodyLink extends Link {
    /** A mesh that is filled in place shows it in its count. */
    private record Source(@Nullable Mesh mesh, int vertices) {
        static Source of(Geometry geometry) {
            Mesh mesh = geometry.getMesh();
            return new Source(mesh, mesh == null ? 0 : mesh.getVertexCount());
        }
    }

    private final VbdDeformableControl control;
    /** What the last try was made from, or null if another is due. */
    private @Nullable Recipe recipe;

    private final Vector3f scale = new Vector3f();
    private boolean finite;

    private @Nullable DrawnModel model;
    private @Nullable Future<Twin> building;
    /** The last job, until its body is used or dropped. A capture's job may have given a body that has since run. */
    private transient @Nullable Future<Twin> unspent;

    private @Nullable LiveBody live;
    /** The meshes of the last try. A body that was set aside gets another when they, or the recipe, change. */
    private List<Source> tried = List.of();
    /** The geometries of the last try. */
    private List<Geometry> taken = List.of();
    /** The last body's amount, so that the mass stays known while it is built anew. */
    private float amount;

    /** The vertices that the census has from it. */
    private int counted;

    BodyLink(Simulation simulation, VbdDeformableControl control) {
        super(simulation, control);
        this.control = control;
    }

    @Override
    boolean isReady() {
        return live != null;
    }

    @Override
    void publish(double time) {
        if (live != null) {
            live.publish(time);
        }
    }

    @Override
    void review() {
        if (live != null) {
            live.watchSpatial();
        }
        if (isOutdated()) {
            withdraw();
            recipe = null;
        }
    }

    @Override
    void submit() {
        Grips.take(control);
        if (recipe == null) {
            startBuilding();
        }
        Future<Twin> job = building;
        if (job != null && model != null && (simulation.isLockstep() || job.isDone())) {
            building = unspent = null;
            Twin twin = Background.result(job);
            simulation.census.addVertices(twin.anatomy.count());
            counted = twin.anatomy.count();
            amount = twin.firstAmount;
            live = new LiveBody(simulation, control, model, twin);
        }
        if (live != null) {
            live.submit();
        } else if (building == null) {
            control.orders.dropUnsent();
        }
    }

    @Override
    void withdraw() {
        if (building != null) {
            building.cancel(true);
        }
        if (live != null) {
            live.remove();
        }
        control.restoreMeshes();
        simulation.census.removeVertices(counted);
        counted = 0;
        building = unspent = null;
        live = null;
        model = null;
    }

    @Override
    void restoring() {
        control.restoreMeshes();
    }

    @Override
    void restored() {
        if (building != unspent) {
            if (unspent != null) {
                unspent.cancel(true);
            }
            recipe = building == null ? recipe : null;
            building = unspent = null;
        }
        if (live != null) {
            live.restored();
        }
    }

    /** The velocity may be what it failed of, so another try starts at rest. */
    @Override
    void fail(Throwable cause) {
        super.fail(cause);
        control.saved = null;
        control.orders.dropUnsent();
        control.orders.stop();
    }

    @Override
    void close() {
        if (isOpen() && live != null) {
            control.orders.stop();
        }
        super.close();
    }

    @Override
    @Nullable
    DrawnSurface surface() {
        return live == null ? null : live.view.surface;
    }

    /** Returns its body, if that is live. */
    @Nullable
    Body body() {
        return live == null ? null : live.twin.body;
    }

    boolean isBuilding() {
        return building != null || recipe == null;
    }

    float amount() {
        return amount;
    }

    @Nullable
    BodyView view() {
        return live == null ? null : live.view;
    }

    /** Returns the state that is drawn, or null if none is. */
    @Nullable
    SavedState state() {
        return live == null || recipe == null ? null : live.state(recipe.fingerprint(), scale);
    }

    private boolean isOutdated() {
        Transform now = control.getSpatial().getWorldTransform();
        boolean placedAlike = finite == Poses.isFinite(now) && Poses.isSameScale(scale, now.getScale());
        if (!placedAlike || !control.recipe().equals(recipe) || !geometries.equals(taken)) {
            return true;
        }
        return model == null ? !sources().equals(tried) : model.isStale();
    }

    private void startBuilding() {
        Recipe next = control.recipe();
        recipe = next;
        scale.set(control.getSpatial().getWorldScale());
        finite = Poses.isFinite(control.getSpatial().getWorldTransform());
        tried = sources();
        taken = List.copyOf(geometries);
        control.clearFailure();
        if (!finite) {
            throw new IllegalArgumentException("its spatial's transform is not finite");
        }
        if (control.saved != null && !control.saved.isOf(next, scale)) {
            control.saved = null;
        }
        DrawnModel captured = next.capture(control.getSpatial(), geometries);
        model = captured;
        control.restMeshes = captured.restMeshes();
        building = unspent =
                simulation.build(next.plan(captured, simulation.settings().schedule()));
    }

    private List<Source> sources() {
        return geometries.stream().map(Source::of).toList();
    }
}
