package org.vbdjme.backend.opencl;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jocl.CL;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.Traffic;
import org.vbdjme.backend.opencl.Program.Entry;

/**
 * The OpenCL back end: an upload, launches that never depend on the number of bodies, and a download.
 *
 * <p>A step is all or nothing. The driver's thread only reads the world, and the caller writes the results once they
 * are all here. So after a fault, or a step that never returns, another back end can take that same step.
 */
final class OpenClKernels implements Kernels {
    private final DriverThread driver;
    private final Session session;
    private final Program program;
    private final Residents residents;
    private final Frame frame;
    private final Roster roster = new Roster();
    private final DeviceBuffer scratch;
    private final int cores;
    private final List<PackedBody> withLayers = new ArrayList<>();
    private final Patience patience = new Patience();
    private final Set<Entry> everLaunched = EnumSet.noneOf(Entry.class);
    /** Whether this step launches a kernel for the first time. */
    private volatile boolean mayCompile;

    private int threads = Integer.MAX_VALUE;
    private int launches;
    private boolean broken;
    private Traffic traffic = Traffic.NONE;

    OpenClKernels(DriverThread driver, Session session, Program program) {
        this.driver = driver;
        this.session = session;
        this.program = program;
        residents = new Residents(session);
        frame = new Frame(session);
        scratch = new DeviceBuffer(session);
        cores = (int) Math.max(1, session.device.number(CL.CL_DEVICE_MAX_COMPUTE_UNITS));
    }

    @Override
    public void setThreads(int threads) {
        this.threads = threads;
    }

    @Override
    public void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings) {
        launches = 0;
        traffic = Traffic.NONE;
        if (bodies.isEmpty()) {
            return;
        }
        double size = sizeOf(bodies, meetings),
                passes = (double) schedule.substeps() * schedule.stages().size();
        double seconds = patience.forStep(size, passes);
        long start = System.nanoTime();
        mayCompile = false;
        Traffic moved = onDriver(
                "run the kernels",
                () -> mayCompile ? seconds + Patience.COMPILING : seconds,
                () -> solve(schedule, bodies, meetings));
        long returned = System.nanoTime();
        patience.learn(size, passes, 1e-9 * (returned - start));
        residents.deliver(bodies);
        frame.buffer.host.get(0, meetings.watchStates.values, meetings.watchStates.size);
        for (int i = 0; i < withLayers.size(); i++) {
            withLayers.get(i).stateEdited = false;
        }
        traffic = new Traffic(
                session.bytesWritten,
                session.bytesRead,
                moved.uploadNanos(),
                moved.downloadNanos() + System.nanoTime() - returned);
    }

    private <T> T onDriver(String action, DoubleSupplier seconds, Callable<T> job) {
        try {
            return driver.call(action, seconds, job);
        } catch (RuntimeException e) {
            broken = !(e instanceof CancellationException);
            throw e;
        }
    }

    /** Returns a count that the time of one pass grows with. */
    private static double sizeOf(List<PackedBody> bodies, Meetings meetings) {
        double size = (double) meetings.sharpSides.size + meetings.envelope.size;
        for (int i = 0; i < bodies.size(); i++) {
            size += bodies.get(i).vertexCount * (1.0 + bodies.get(i).conditions.colliderCount);
        }
        return size;
    }

    private Traffic solve(Schedule schedule, List<PackedBody> bodies, Meetings meetings) {
        long start = System.nanoTime();
        session.bytesWritten = session.bytesRead = 0;
        boolean lanes = program.shape == Device.Shape.LANES;
        withLayers.clear();
        for (int i = 0; i < 2 * bodies.size(); i++) {
            PackedBody body = i < bodies.size()
                    ? bodies.get(i)
                    : bodies.get(i - bodies.size()).layerInUse();
            if (body != null) {
                withLayers.add(body);
            }
        }
        residents.upload(withLayers);
        frame.describe(schedule, withLayers, bodies.size(), meetings, residents);
        if (lanes) {
            roster.write(frame, bodies, meetings);
        } else {
            frame.listPackets(bodies);
        }
        frame.upload();
        scratch.reserve(frame.scratchSize);
        program.bind(residents.pool, residents.state, frame.buffer, scratch);
        long uploaded = System.nanoTime();
        if (lanes) {
            launch(Entry.STEP_ISLANDS, Math.min(threads, Math.min(cores, roster.mostWorkers())));
        } else {
            boolean anyThorough = bodies.stream().anyMatch(PackedBody::isThorough);
            boolean anyThin = bodies.stream().anyMatch(PackedThin.class::isInstance);
            boolean anyProjected = bodies.stream().anyMatch(PackedBody::isProjected);
            for (int substep = 0; substep < schedule.substeps(); substep++) {
                for (Schedule.Stage stage : schedule.stages()) {
                    if (anyThorough || !stage.extra()) {
                        launchStage(stage, substep, bodies.size(), meetings, anyThin, anyProjected);
                    }
                }
            }
        }
        Session.check(CL.clFinish(session.queue), "run the kernels");
        if (mayCompile) {
            session.device.launched();
        }
        DriverThread.proceed();
        long solved = System.nanoTime();
        residents.download(bodies);
        DriverThread.proceed();
        frame.buffer.read(frame.placeOf(MeetingList.WATCH_STATES), meetings.watchStates.size, 0);
        return new Traffic(session.bytesWritten, session.bytesRead, uploaded - start, System.nanoTime() - solved);
    }

    private void launchStage(
            Schedule.Stage stage, int substep, int bodies, Meetings meetings, boolean anyThin, boolean anyProjected) {
        int islands = meetings.islandCount(), metGroups = meetings.sharpSides.size > 0 ? islands : 0;
        int thinGroups = anyThin ? bodies : 0, extra = stage.extra() ? 1 : 0;
        int jointedGroups = meetings.rows.size > 0 ? islands : 0;
        int colours = frame.colourCount(), phase = stage.phase().ordinal();
        switch (stage.phase()) {
            case PREDICT -> {
                launch(Entry.PREDICT_BODIES, bodies, substep);
                launch(Entry.BLOW_BODIES, thinGroups);
                launch(Entry.MEET_ISLANDS, metGroups, substep);
            }
            case PRESS -> launch(Entry.PRESS_ISLANDS, metGroups, extra);
            case JOIN, JOIN_AGAIN -> {
                launch(Entry.PRESS_ISLANDS, Math.min(metGroups, jointedGroups), 0);
                launch(Entry.OPEN_LEVELS, jointedGroups > 0 ? bodies : 0, substep, 0, phase);
                launch(Entry.LINK_ISLANDS, jointedGroups, substep, 0, phase);
            }
            case BEND, BEND_AGAIN -> launch(Entry.BEND_BODIES, thinGroups, phase, extra);
            case LAYER_FIRST, LAYER ->
                launch(
                        Entry.LAYER_BODIES,
                        withLayers.size() > bodies ? bodies : 0,
                        stage.phase() == Phase.LAYER_FIRST ? 1 : 0,
                        Float.floatToRawIntBits(stage.weight()));
            case PROJECT_UP, PROJECT_DOWN -> launch(Entry.PROJECT_BODIES, anyProjected ? bodies : 0, phase, extra);
            case SWEEP_UP -> {
                for (int colour = 0; colour < colours; colour++) {
                    visitColours(colour, colour + 1, true, extra);
                }
            }
            case SWEEP_DOWN -> {
                for (int colour = colours - 1; colour >= 0; colour--) {
                    visitColours(colour, colour + 1, true, extra);
                }
            }
            case RESIDUAL -> visitColours(0, colours, false, extra);
            case COARSE, BALANCE -> {
                launch(Entry.OPEN_LEVELS, bodies, substep, extra, phase);
                launch(Entry.LINK_ISLANDS, jointedGroups, substep, extra, phase);
                launch(Entry.SOLVE_ISLANDS, islands, extra, phase);
                launch(Entry.MOVE_ISLANDS, islands, extra, phase);
            }
            case ACCELERATE -> launch(Entry.ACCELERATE_BODIES, bodies, Float.floatToRawIntBits(stage.weight()));
            case FINISH -> {
                launch(Entry.REMEMBER_ISLANDS, Math.max(metGroups, jointedGroups));
                launch(Entry.FINISH_BODIES, bodies, substep);
            }
        }
    }

    private void visitColours(int first, int end, boolean moves, int extra) {
        int list = frame.listStart(first);
        launch(Entry.VISIT_PACKETS, (frame.listStart(end) - list) / 2, list, moves ? 1 : 0, extra);
    }

    private void launch(Entry entry, int groups, int... arguments) {
        if (groups > 0) {
            launches++;
            if (everLaunched.add(entry)) {
                mayCompile = true;
            }
            program.launch(entry, groups, arguments);
        }
    }

    @Override
    public void fetch(PackedBody body, Predicate<Object> wanted) {
        List<Field> fields = residents.pooled(body, wanted);
        if (!fields.isEmpty()) {
            onDriver("read a buffer", () -> Patience.LEAST, Executors.callable(() -> residents.download(body, fields)));
            residents.deliver(body, fields);
        }
    }

    @Override
    public void release(PackedBody body) {
        residents.evict(body);
        if (body instanceof PackedThin thin && thin.layer != null) {
            residents.evict(thin.layer);
        }
        withLayers.clear();
    }

    @Override
    public String device() {
        return session.device.name();
    }

    @Override
    public int launches() {
        return launches;
    }

    @Override
    public Traffic traffic() {
        return traffic;
    }

    @Override
    public long deviceBytes() {
        return residents.bytes();
    }

    @Override
    public void close() {
        session.device.close(driver, broken);
    }
}
