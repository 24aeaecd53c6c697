package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.scene.DrawnModel;

/** Any network of particles and springs: a net, a web, a mobile. The vertices that its pins name are its particles. */
public class VbdNetworkControl extends VbdTubeControl {
    /** It is replaced, never edited, so clones may share it. Under its getter's name the SDK would poll it. */
    private SpringNetwork plan = new SpringNetwork();

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private float damping, friction, drag, bendStiffness, tearStrain, radius, sleepThreshold;
    @SuppressWarnings("unused")
    private boolean selfCollision, sleepAllowed;
    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes one with no particles. */
    public VbdNetworkControl() {
        super(0);
    }

    /** Makes one with a copy of a network. */
    public VbdNetworkControl(SpringNetwork network) {
        this();
        plan = Require.present("network", network).copy();
    }

    /** Takes a copy of a network, and builds the body anew. */
    public void setNetwork(SpringNetwork network) {
        requireRenderThread();
        plan = Require.present("network", network).copy();
    }

    /** Returns a copy of the network as it was given. */
    public SpringNetwork getNetwork() {
        return plan.copy();
    }

    /** Returns where a particle is drawn, in the world. */
    public Vector3f getPosition(int particle, @Nullable Vector3f store) {
        Vector3f local = plan.position(particle);
        BodyView view = view();
        // A network that has just been set may have particles that the running body lacks.
        return view == null || view.hasParticle(particle)
                ? positionOf(particle, local, store)
                : spatial.localToWorld(local, store);
    }

    @Override
    public float getMass() {
        return amount();
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        plan.write(capsule);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        plan = SpringNetwork.read(capsule);
    }

    @Override
    Recipe recipe() {
        return new NetworkRecipe(this, plan);
    }

    private record NetworkRecipe(VbdNetworkControl control, SpringNetwork network) implements TubeRecipe {
        @Override
        public int fingerprint() {
            return network.fingerprint();
        }

        @Override
        public Callable<Twin> plan(DrawnModel model, Schedule schedule) {
            Vector3f scale = control.getSpatial().getWorldScale().clone();
            return TubeRecipe.job(model, () -> network.toMesh(scale), control.material(), null);
        }
    }
}
