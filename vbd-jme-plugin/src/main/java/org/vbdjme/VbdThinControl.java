package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Blade;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.RopeMake;
import org.vbdjme.sim.ThinBody;
import org.vbdjme.sim.ThinMaterial;

/**
 * What cloth, ropes and networks of springs share: they feel the wind, tear and can be cut. A body that is built anew
 * is whole again, while a saved or cloned one keeps its tears.
 */
public abstract class VbdThinControl extends VbdDeformableControl {
    private float damping = 0.05f;
    private float friction = 0.6f;
    private float drag = 0.5f;
    private float bendStiffness;
    private float tearStrain = Float.POSITIVE_INFINITY;
    private Listeners<VbdTearListener> listeners = new Listeners<>(VbdTearListener.class);

    VbdThinControl(float bendStiffness) {
        this.bendStiffness = bendStiffness;
    }

    /** {@inheritDoc} The default is 0.05. */
    @Override
    public void setDamping(float damping) {
        requireRenderThread();
        this.damping = Require.damping(damping);
    }

    @Override
    public float getDamping() {
        return damping;
    }

    /** {@inheritDoc} The default is 0.6. */
    @Override
    public void setFriction(float friction) {
        requireRenderThread();
        this.friction = Require.friction(friction);
    }

    @Override
    public float getFriction() {
        return friction;
    }

    /**
     * Sets the coefficient of drag, from 0 to 100; 0.5 by default. At 0 there is no air, and so no wind and no lift.
     */
    public void setDrag(float drag) {
        requireRenderThread();
        this.drag = Require.between("drag", drag, 0, 100);
    }

    /** Returns the coefficient of drag. */
    public float getDrag() {
        return drag;
    }

    /**
     * Sets the resistance to bending, from 0 to 1e6. For cloth it is in N m, about the model's own shape. For springs
     * it is in N m^2, and straightens them wherever just two meet.
     */
    public void setBendStiffness(float bendStiffness) {
        requireRenderThread();
        this.bendStiffness = Require.between("bendStiffness", bendStiffness, 0, 1e6f);
    }

    /** Returns the resistance to bending. */
    public float getBendStiffness() {
        return bendStiffness;
    }

    /** Sets the strain at which it tears, from 0.01 up: 0.5 is half as long again. The default, infinity, is never. */
    public void setTearStrain(float tearStrain) {
        requireRenderThread();
        this.tearStrain = Require.between("tearStrain", tearStrain, 0.01f, Float.POSITIVE_INFINITY);
    }

    /** Returns the strain at which it tears. */
    public float getTearStrain() {
        return tearStrain;
    }

    /** Cuts the body wherever a world plane passes through it. Cloth parts along the nearest edges of its mesh. */
    public void cut(Plane plane) {
        requireRenderThread();
        Vector3f normal =
                Require.finite("plane", Require.present("plane", plane).getNormal());
        Vector3f point = Require.finite("plane", normal.mult(plane.getConstant() / normal.lengthSquared()));
        cut(Blade.plane(point, normal.normalize()));
    }

    /**
     * Cuts along the line between two world points, as it is seen in a direction: a stroke of a sword or of the mouse.
     */
    public void cut(Vector3f from, Vector3f to, Vector3f direction) {
        requireRenderThread();
        Vector3f sight = Require.direction("direction", direction);
        Require.direction(
                "the line, seen in that direction,",
                Require.finite("to", to).subtract(Require.finite("from", from)).crossLocal(sight));
        cut(Blade.sweeping(from, to, sight));
    }

    /** Cuts along a stroke as it is seen from an eye: the wedge, without end, between the rays through two points. */
    public void cutFromEye(Vector3f eye, Vector3f from, Vector3f to) {
        requireRenderThread();
        Vector3f first = Require.finite("from", from).subtract(Require.finite("eye", eye)),
                second = Require.finite("to", to).subtract(eye);
        Require.direction("the stroke, seen from the eye,", first.cross(second));
        cut(Blade.wedge(eye, first, second));
    }

    /** Returns the number of separate pieces, or 1 until the body is ready. */
    public int getPieceCount() {
        Snapshot latest = latest();
        return latest == null ? 1 : latest.pieces;
    }

    /** Adds a listener. It is not saved or cloned. */
    public void addTearListener(VbdTearListener listener) {
        listeners.add(listener);
    }

    /** Removes a listener. */
    public void removeTearListener(VbdTearListener listener) {
        listeners.remove(listener);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        listeners = new Listeners<>(VbdTearListener.class);
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        SavedFloat.readAll(capsule, savedFloats());
    }

    abstract ThinMaterial material();

    final ThinMaterial material(ThinMaterial.Membrane membrane, float radius) {
        return new ThinMaterial(membrane, bendStiffness, damping, friction, radius, drag, tearStrain);
    }

    @Override
    Consumer<Body> tuning() {
        return new Tuning(material(), null);
    }

    @Override
    void torn(List<Vector3f> points) {
        if (!points.isEmpty()) {
            listeners.callEach(listener -> listener.onTear(this, points));
        }
    }

    private void cut(Blade blade) {
        send(body -> ((ThinBody) body).cut(blade));
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("damping", damping, this::setDamping),
            new SavedFloat("friction", friction, this::setFriction),
            new SavedFloat("drag", drag, this::setDrag),
            new SavedFloat("bendStiffness", bendStiffness, this::setBendStiffness),
            new SavedFloat("tearStrain", tearStrain, this::setTearStrain)
        };
    }

    record Tuning(ThinMaterial material, @Nullable RopeMake make) implements Consumer<Body> {
        @Override
        public void accept(Body body) {
            ((ThinBody) body).setMaterial(material);
            if (make != null) {
                ((ThinBody) body).setMake(make);
            }
        }
    }
}
