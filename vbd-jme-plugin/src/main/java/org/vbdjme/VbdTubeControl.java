package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.ThinMaterial;

/**
 * A body of springs, which draws itself as tubes. Put it on a Geometry that has a material; its mesh, if it has one, is
 * set aside. On a Node it draws nothing.
 */
public abstract class VbdTubeControl extends VbdThinControl {
    static final float THINNEST = 1e-4f, THICKEST = 10;

    private float radius = 0.01f;

    VbdTubeControl(float bendStiffness) {
        super(bendStiffness);
    }

    /** Sets the radius with which it is drawn, collides and catches the wind, from 1e-4 to 10 m; 0.01 by default. */
    public void setRadius(float radius) {
        requireRenderThread();
        this.radius = Require.between("radius", radius, THINNEST, THICKEST);
    }

    /** Returns the radius. */
    public float getRadius() {
        return radius;
    }

    @Override
    public void setSpatial(@Nullable Spatial next) {
        super.setSpatial(next);
        // A Geometry with no mesh throws when the scene is updated, and a mesh with no buffer cannot be loaded.
        if (next instanceof Geometry geometry
                && (geometry.getMesh() == null
                        || geometry.getMesh().getBufferList().isEmpty())) {
            Mesh speck = new Mesh();
            speck.setBuffer(VertexBuffer.Type.Position, 3, new float[9]);
            geometry.setMesh(speck);
        }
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

    @Override
    ThinMaterial material() {
        return material(ThinMaterial.Membrane.NONE, radius);
    }

    /** Returns where a particle is drawn or, until the body is ready, where a local point is. */
    final Vector3f positionOf(int particle, Vector3f local, @Nullable Vector3f store) {
        BodyView view = view();
        if (view != null) {
            return view.particle(particle, orNew(store));
        }
        return spatial == null ? orNew(store).set(local) : spatial.localToWorld(local, store);
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {new SavedFloat("radius", radius, this::setRadius)};
    }
}
