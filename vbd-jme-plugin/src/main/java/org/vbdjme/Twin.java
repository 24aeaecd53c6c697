package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.scene.Drawer;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Puppet;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.StateCopy;
import org.vbdjme.sim.ThinBody;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** The worker's side of a body that bends, whose snapshots hold its meshes. */
final class Twin extends Reporter {
    private static final float[] NONE = new float[0];

    final Anatomy anatomy;
    final Body body;
    /** The centre of mass at rest, in the spatial's frame. */
    final Vector3f restCentre;
    /** The amount of it, and whether it is a closed cloth, as it is built. */
    final float firstAmount;

    final boolean closed;
    /** The pose of the body's own spatial. */
    final Track home = new Track(new Transform());

    /** Those that it has been sent. They are the render thread's. */
    List<Stiffening> stiffenings = List.of();

    /** The skin that some pin follows. */
    @Nullable
    Puppet puppet;

    private final Drawer drawer;
    private transient float[] positions = new float[0];
    private int period = 1;
    private int phase;
    private boolean neverBent = true;
    /** What the meshes were last bent relative to. */
    private @Nullable Track bentOn;

    Twin(Anatomy anatomy, Body body, Drawer drawer) {
        this.anatomy = anatomy;
        this.body = body;
        this.drawer = drawer;
        firstAmount = body.amount();
        closed = body instanceof ThinBody thin && thin.isClosed();
        restCentre = body.centreOfMass(new Transform(), new Vector3f());
    }

    @Override
    Body body() {
        return body;
    }

    /** Bends the meshes only once in some steps. Bodies of different phases take turns. */
    void setPeriod(int period, int phase) {
        this.period = period;
        this.phase = phase;
    }

    @Override
    void describe(Snapshot snapshot, Tick tick) {
        home.advance(tick);
        if (positions.length != 3 * body.vertexCount()) {
            positions = new float[3 * body.vertexCount()];
        }
        Track carrier = body.carrier();
        snapshot.carrier = carrier == null && body.isPinned() ? home : carrier;
        if (snapshot.carrier == null) {
            body.pose(snapshot.frame);
        } else {
            snapshot.frame.set(snapshot.carrier.now());
        }
        snapshot.tears.clear();
        if (body instanceof ThinBody thin) {
            thin.takeTears(snapshot.tears);
            snapshot.pieces = thin.pieceCount();
            snapshot.length = thin.length();
        }
        shape(snapshot, tick);
        snapshot.state.take(body, snapshot.frame);
        body.centreOfMass(snapshot.frame, snapshot.centre);
        snapshot.youngsModulus = body instanceof SolidBody solid ? solid.youngsModulus() : 0;
        snapshot.unheld = body instanceof SolidBody solid && solid.isUnheld();
    }

    private void shape(Snapshot snapshot, Tick tick) {
        snapshot.bent = (tick.step() + phase) % period == 0
                || neverBent
                || bentOn != snapshot.carrier
                || body.isAsleep()
                || !snapshot.tears.isEmpty();
        boolean network = body instanceof ThinBody thin && thin.mesh().triangles().length == 0;
        if (snapshot.bent || network) {
            body.positions(snapshot.frame, positions);
        }
        snapshot.particles = network ? StateCopy.copy(positions, snapshot.particles) : NONE;
        if (snapshot.bent) {
            snapshot.meshes = drawer.draw(body, positions, snapshot.meshes);
            snapshot.pose = puppet == null ? NONE : StateCopy.copy(puppet.now(), snapshot.pose);
            bentOn = snapshot.carrier;
            neverBent = false;
        }
    }
}
