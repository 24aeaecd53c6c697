package org.vbdjme;

import com.jme3.math.Vector3f;
import java.util.ArrayDeque;
import java.util.function.Consumer;
import org.vbdjme.sim.Body;

/**
 * The commands for one body that no snapshot has answered yet. Replaying them over the last snapshot's velocities lets
 * a getter return what was just set.
 */
final class Orders {
    /** What a command does to the velocities, as far as the render thread can tell. */
    interface Effect {
        void apply(Vector3f velocity, Vector3f spin);
    }

    private record Order(long serial, Consumer<Body> command, Effect effect) {}

    final Vector3f velocity = new Vector3f();
    final Vector3f spin = new Vector3f();

    private final ArrayDeque<Order> unsent = new ArrayDeque<>();
    private final ArrayDeque<Order> unanswered = new ArrayDeque<>();
    private final Vector3f heardVelocity = new Vector3f();
    private final Vector3f heardSpin = new Vector3f();
    private long lastSerial;

    void add(Consumer<Body> command, Effect effect) {
        unsent.add(new Order(++lastSerial, command, effect));
        effect.apply(velocity, spin);
    }

    /** Returns a number above that of every command so far, and below that of every later one. */
    long mark() {
        return ++lastSerial;
    }

    void sendAll(Consumer<Consumer<Body>> sender) {
        while (!unsent.isEmpty()) {
            unanswered.add(unsent.getFirst());
            sender.accept(unsent.remove().command);
        }
    }

    /** Takes the velocities of a snapshot that has seen the commands up to a mark. */
    void hear(long mark, Vector3f snapshotVelocity, Vector3f snapshotSpin) {
        while (!unanswered.isEmpty() && unanswered.getFirst().serial <= mark) {
            unanswered.remove();
        }
        velocity.set(heardVelocity.set(snapshotVelocity));
        spin.set(heardSpin.set(snapshotSpin));
        // Most frames have none, and must make no garbage.
        if (!unanswered.isEmpty() || !unsent.isEmpty()) {
            unanswered.forEach(order -> order.effect.apply(velocity, spin));
            unsent.forEach(order -> order.effect.apply(velocity, spin));
        }
    }

    /** Returns the velocities that a new body must start with for the unsent commands to end where they should. */
    Consumer<Body> restart() {
        unanswered.forEach(order -> order.effect.apply(heardVelocity, heardSpin));
        unanswered.clear();
        Vector3f startVelocity = heardVelocity.clone(), startSpin = heardSpin.clone();
        return body -> {
            body.setVelocity(startVelocity);
            body.setAngularVelocity(startSpin);
        };
    }

    /** Forgets the body's own motion, and keeps the commands that it never got. */
    void stop() {
        unanswered.clear();
        hear(0, Vector3f.ZERO, Vector3f.ZERO);
    }

    void dropUnsent() {
        unsent.clear();
    }
}
