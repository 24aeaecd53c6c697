package org.vbdjme.minie;

import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.PhysicsTickListener;
import com.jme3.scene.Spatial;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.sim.RigidBody;

/**
 * Joins one physics space to one of our worlds, for as long as both last. Bullet is touched only in the update phase
 * and in its own ticks, which is safe in both of its threading modes.
 */
final class Coupling implements Bridge.Engine, PhysicsTickListener {
    private final BulletAppState bullet;
    private final PhysicsSpace space;
    private final Bridge bridge;
    private final Timeline timeline = new Timeline();
    private final Mirrors mirrors;

    /** Must be called in the update phase. */
    Coupling(BulletAppState bullet, Bridge bridge) {
        this.bullet = bullet;
        this.bridge = bridge;
        space = bullet.getPhysicsSpace();
        mirrors = new Mirrors(bridge, timeline);
        space.addTickListener(this);
        bridge.open(this);
    }

    boolean isOpen() {
        return bridge.isOpen() && space.equals(bullet.getPhysicsSpace());
    }

    /** Must be called in the update phase. */
    void close() {
        withdraw();
        space.removeTickListener(this);
    }

    @Override
    public void withdraw() {
        mirrors.removeAll();
        bridge.close();
    }

    @Override
    public void exchange() {
        // Ours goes last, so that what the game's own listeners do is neither undone nor taken for a contact.
        space.removeTickListener(this);
        space.addTickListener(this);
        timeline.align();
        mirrors.exchange(space, !bullet.isEnabled() || bullet.getSpeed() == 0);
    }

    @Override
    public void send() {
        mirrors.send();
    }

    @Override
    public void aroundStep(Runnable queue) {
        double time = timeline.beginStep();
        List<StandIn> standIns =
                mirrors.guests.stream().map(guest -> guest.standIn).toList();
        bridge.post(world -> standIns.forEach(standIn -> standIn.beforeStep(time)));
        queue.run();
        bridge.post(world -> Loads.share(standIns));
    }

    @Override
    public @Nullable Object objectOf(Spatial spatial) {
        return mirrors.objectOf(spatial);
    }

    @Override
    public @Nullable RigidBody standInOf(Spatial spatial) {
        return mirrors.of(spatial) instanceof Guest guest ? guest.standIn.body : null;
    }

    @Override
    public void prePhysicsTick(PhysicsSpace ticking, float seconds) {
        mirrors.guests.forEach(Guest::beforeTick);
    }

    @Override
    public void physicsTick(PhysicsSpace ticking, float seconds) {
        timeline.ticked(seconds);
        for (Guest guest : mirrors.guests) {
            guest.afterTick(seconds);
        }
    }
}
