package org.vbdjme.sim;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.Traffic;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.sim.collision.Bounces;
import org.vbdjme.sim.collision.BroadPhase;
import org.vbdjme.sim.collision.Crowd;
import org.vbdjme.sim.collision.Tick;

/** Bodies and colliders, and the sequence of a step. It needs no scene, and belongs to one thread at a time. */
public final class World {
    /** The length of a step, in seconds. */
    public static final float STEP = 1f / 60;

    /** Hears what becomes of one body. Different bodies' observers may be called at once, from any of the crew. */
    public interface Observer {
        /** Hears nothing. */
        Observer NONE = new Observer() {};

        /** The body has taken a step. */
        default void stepped(Body body, Tick tick) {}

        /** The body has left the world, because it cannot go on. */
        default void failed(String cause) {}
    }

    /**
     * What a step did.
     *
     * @param steps the steps taken so far
     * @param bodies all the bodies
     * @param awakeBodies those that took the step
     * @param vertices their vertices
     * @param tets their tets
     * @param settings what it was solved with
     * @param times how long its parts took
     * @param traffic what it moved to and from the device
     */
    public record Report(
            long steps,
            int bodies,
            int awakeBodies,
            int vertices,
            int tets,
            Settings settings,
            Times times,
            Traffic traffic) {
        /** Before the first step. */
        public static final Report NONE =
                new Report(0, 0, 0, 0, 0, Settings.DEFAULT, new Times(0, 0, 0, 0, 0), Traffic.NONE);
    }

    /**
     * The parts of a step, in nanoseconds.
     *
     * @param sense moving colliders and holds, and waking bodies
     * @param search finding what may touch
     * @param pack laying that out for the kernels
     * @param solve the kernels, transfers included
     * @param conclude taking stock, observers included
     */
    public record Times(long sense, long search, long pack, long solve, long conclude) {
        /** Returns the whole step's. */
        public long total() {
            return sense + search + pack + solve + conclude;
        }
    }

    private static final class Member {
        final Body body;
        final Observer observer;
        /** What the kernels know it by. A body that changes its mesh is packed anew. */
        PackedBody resident;

        @Nullable
        String failure;

        Member(Body body, Observer observer) {
            this.body = body;
            this.observer = observer;
            resident = body.packed;
        }
    }

    private final transient Crew crew;
    private final BroadPhase colliders = new BroadPhase(STEP);
    private final Crowd crowd;
    private final transient Meetings meetings = new Meetings();
    private final Joints joints = new Joints();
    private final List<Glue> glues = new ArrayList<>();
    private final transient Bounces bounces = new Bounces();
    /** The islands of this step in which some body still moves. */
    private final BitSet restless = new BitSet();

    private final List<Member> members = new ArrayList<>();
    private final List<Member> awake = new ArrayList<>();
    private final List<PackedBody> packed = new ArrayList<>();
    private final Vector3f gravity = new Vector3f(0, -9.81f, 0);
    private final Wind wind = new Wind();
    private Schedule schedule = Settings.DEFAULT.schedule();
    private final transient Kernels kernels;
    private final transient Budget budget = new Budget();
    private transient LongSupplier stopwatch = System::nanoTime;
    private long steps;
    private volatile Report lastReport = Report.NONE;
    private boolean listening;

    /** Makes an empty world. The crew and the kernels stay the caller's to close. */
    public World(Crew crew, Kernels kernels) {
        this.crew = crew;
        this.kernels = kernels;
        crowd = new Crowd(crew, colliders, STEP);
    }

    /** Sets how steps are solved. */
    public void setSettings(Settings settings) {
        setSettings(settings, Double.POSITIVE_INFINITY);
    }

    /** The same, but steps that take more than some nanoseconds are solved more cheaply: see {@link Budget}. */
    public void setSettings(Settings settings, double budgetNanos) {
        budget.set(settings, budgetNanos);
        schedule = budget.settings().schedule();
    }

    /** Replaces the source of the nanoseconds by which steps are timed. */
    public void setStopwatch(LongSupplier stopwatch) {
        this.stopwatch = stopwatch;
    }

    /** Returns the order of the kernels. */
    public Schedule schedule() {
        return schedule;
    }

    /** Sets gravity, in m/s^2. */
    public void setGravity(Vector3f acceleration) {
        if (!gravity.equals(acceleration)) {
            gravity.set(acceleration);
            members.forEach(member -> member.body.wake());
        }
    }

    /** Sets the wind, in m/s, and its gusts, from 0 to 1. */
    public void setWind(Vector3f velocity, float gustiness) {
        if (wind.set(velocity, gustiness)) {
            members.stream().filter(member -> member.body instanceof ThinBody).forEach(member -> member.body.wake());
        }
    }

    /** Sets whether bodies keep their {@link Body#touches touches}, which costs a little time. */
    public void setListening(boolean listening) {
        this.listening = listening;
    }

    /** Returns the colliders. */
    public BroadPhase colliders() {
        return colliders;
    }

    List<Body> bodies() {
        return members.stream().map(member -> member.body).toList();
    }

    /** Adds a body. */
    public void add(Body body, Observer observer) {
        members.add(new Member(body, observer));
        crowd.add(body.actor);
        body.inWorld = true;
    }

    /** Adds a joint. It acts once its bodies are here, until it breaks or one of them is removed. */
    public void add(Joint joint) {
        joints.add(joint);
    }

    /** Removes a joint, if it is here. */
    public void remove(Joint joint) {
        joints.remove(joint);
    }

    /** Adds glue. It holds while both its bodies are here. */
    public void add(Glue glue) {
        glues.add(glue);
    }

    /** Removes glue, if it is here. */
    public void remove(Glue glue) {
        glues.remove(glue);
        glue.release();
    }

    /** Removes a body, if it is here. */
    public void remove(Body body) {
        members.stream().filter(member -> member.body == body).forEach(member -> kernels.release(member.resident));
        members.removeIf(member -> member.body == body);
        crowd.remove(body.actor);
        joints.release(body);
        body.inWorld = false;
    }

    /** Takes one step, in which whatever the game moves goes all the way to where it was last put. */
    public Report step() {
        return step(0, 1);
    }

    /** Takes one step of those that a frame begins: see {@link Tick}. */
    public Report step(long frame, float share) {
        long start = stopwatch.getAsLong();
        Tick tick = new Tick(++steps, frame, share);
        colliders.advance(tick);
        wind.advance();
        joints.advance(schedule, tick);
        glues.forEach(Glue::advance);
        for (Member member : members) {
            sense(member, tick);
        }
        dropFailures();
        long sensed = stopwatch.getAsLong();
        crowd.gather();
        long searched = stopwatch.getAsLong();
        for (Member member : members) {
            if (crowd.takesPart(member.body.actor) && prepare(member)) {
                awake.add(member);
            }
        }
        dropFailures();
        crowd.pack(packed, meetings);
        long ready = stopwatch.getAsLong();
        kernels.step(schedule, packed, meetings);
        long solved = stopwatch.getAsLong();
        crowd.unpack(meetings);
        restless.clear();
        for (Member member : awake) {
            if (!member.body.isQuiet()) {
                restless.set(member.body.actor.island());
            }
        }
        crew.share(awake.size(), (helper, index) -> conclude(awake.get(index), tick));
        dropFailures();
        for (int i = 0; i < awake.size(); i++) {
            bounces.giveBack(awake.get(i).body.actor);
        }
        joints.conclude();
        Report report = report(new Times(
                sensed - start, searched - sensed, ready - searched, solved - ready, stopwatch.getAsLong() - solved));
        if (budget.observe(report.times())) {
            schedule = budget.settings().schedule();
        }
        awake.clear();
        packed.clear();
        lastReport = report;
        return report;
    }

    /** Returns what the last step did. Any thread may ask. */
    public Report lastReport() {
        return lastReport;
    }

    /** Brings up to date those of the bodies' arrays that a test selects and that only a device has been writing. */
    public void fetch(Predicate<Object> wanted) {
        members.forEach(member -> kernels.fetch(member.resident, wanted));
    }

    /** Has a device forget every body, so that the next step starts from the host's arrays alone. */
    public void leaveDevice() {
        members.forEach(member -> kernels.release(member.resident));
    }

    /** Returns why a body is set aside: what it was refused for, or else the fault in full. */
    public static String causeOf(Throwable thrown) {
        return thrown instanceof IllegalArgumentException ? String.valueOf(thrown.getMessage()) : thrown.toString();
    }

    /** Another engine's bodies are not counted. */
    private Report report(Times times) {
        int bodies = 0, awakeBodies = 0, vertices = 0, tets = 0;
        for (Member member : members) {
            bodies += member.body.actor.guest ? 0 : 1;
        }
        for (Member member : awake) {
            if (!member.body.actor.guest) {
                awakeBodies++;
                vertices += member.body.rest.vertexCount();
                tets += member.body.rest instanceof RestBody solid ? solid.tetCount() : 0;
            }
        }
        return new Report(steps, bodies, awakeBodies, vertices, tets, budget.settings(), times, kernels.traffic());
    }

    private void dropFailures() {
        for (int i = members.size() - 1; i >= 0; i--) {
            Member member = members.get(i);
            if (member.failure != null) {
                remove(member.body);
                member.observer.failed(member.failure);
            }
        }
    }

    private void sense(Member member, Tick tick) {
        try {
            member.body.sense(schedule, gravity, wind, colliders, tick);
            if (member.resident != member.body.packed) {
                kernels.release(member.resident);
                member.resident = member.body.packed;
            }
        } catch (RuntimeException | AssertionError e) {
            member.failure = causeOf(e);
        }
    }

    private boolean prepare(Member member) {
        try {
            member.body.prepare(schedule, colliders, listening);
            return true;
        } catch (RuntimeException | AssertionError e) {
            member.failure = causeOf(e);
            return false;
        }
    }

    private void conclude(Member member, Tick tick) {
        try {
            if (member.body.conclude(!restless.get(member.body.actor.island()))) {
                member.observer.stepped(member.body, tick);
            } else {
                member.failure = "its state is no longer finite";
            }
        } catch (RuntimeException | AssertionError e) {
            member.failure = causeOf(e);
        }
    }
}
