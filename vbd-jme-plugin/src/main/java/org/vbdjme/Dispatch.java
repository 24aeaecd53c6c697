package org.vbdjme;

import com.jme3.math.Vector3f;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Sleep;
import org.vbdjme.sim.collision.Filter;

/** Sends one body its Control's commands, and those of its properties that have changed. */
final class Dispatch {
    private final Simulation simulation;
    private final VbdBodyControl control;
    private final Reporter reporter;
    private final Consumer<Consumer<Body>> sender = this::send;

    // What the worker has been told.
    private final Vector3f force = new Vector3f();
    private @Nullable Consumer<Body> tuning;
    private @Nullable Filter filter;
    private boolean selfCollision;
    private boolean sleepAllowed = true;
    private float sleepThreshold = Sleep.STRAY;
    private boolean paused;
    private boolean outOfRange;

    private final Vector3f term = new Vector3f();
    private boolean unmarked;
    private long jump;

    Dispatch(Simulation simulation, VbdBodyControl control, Reporter reporter) {
        this.simulation = simulation;
        this.control = control;
        this.reporter = reporter;
    }

    /** Returns the mark of the last leap. Snapshots from before it must not move the spatial back. */
    long jump() {
        return jump;
    }

    boolean isPaused() {
        return paused;
    }

    void send(Consumer<Body> command) {
        simulation.post(reporter.guarded(world -> command.accept(reporter.body())));
        unmarked = true;
    }

    /** Sends a command that puts the body somewhere else. */
    void leap(Consumer<Body> command) {
        send(command);
        jump = control.orders.mark();
    }

    /** Sends the Control's own properties, and returns whether they had changed. */
    boolean tune() {
        Consumer<Body> next = control.tuning();
        if (next.equals(tuning)) {
            return false;
        }
        tuning = next;
        send(next);
        return true;
    }

    /**
     * Freezes the body while it is held, disabled or too far away. One that has never been drawn may not yet be where
     * its pins will take it.
     */
    void sendPause(boolean drawn, boolean held) {
        outOfRange = drawn && simulation.detail.isOutOfRange(control.getSpatial(), outOfRange);
        boolean next = held || outOfRange || !control.isEnabled();
        if (paused != next) {
            paused = next;
            send(body -> body.setPaused(next));
        }
    }

    /** Sends the properties that all bodies have, the commands, and last the mark by which snapshots answer them. */
    void finishFrame(boolean withItself) {
        if (!force.equals(control.getForce(term))) {
            Vector3f nextForce = force.set(term).clone();
            send(body -> body.setForce(nextForce));
        }
        if (!control.filter().equals(filter) || selfCollision != withItself) {
            Filter nextFilter = control.filter();
            filter = nextFilter;
            selfCollision = withItself;
            send(body -> body.setFilter(nextFilter, withItself));
        }
        sendSleepRules();
        control.orders.sendAll(sender);
        if (unmarked) {
            long mark = control.orders.mark();
            send(body -> reporter.setMark(mark));
            unmarked = false;
        }
    }

    /** Hears that the reporter has a new body, which has been told nothing. */
    void startAfresh() {
        force.zero();
        tuning = null;
        filter = null;
        sleepAllowed = true;
        sleepThreshold = Sleep.STRAY;
        paused = false;
    }

    private void sendSleepRules() {
        boolean allowed = control.isSleepAllowed();
        float threshold = control.getSleepThreshold();
        if (allowed != sleepAllowed || threshold != sleepThreshold) {
            sleepAllowed = allowed;
            sleepThreshold = threshold;
            send(body -> body.setSleepRules(allowed, threshold));
        }
    }
}
