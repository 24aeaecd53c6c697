package org.vbdjme.backend.opencl;

import java.util.List;
import org.jocl.CL;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.opencl.Program.Entry;

/** The OpenCL back end: an upload, launches that never depend on the number of bodies, and a download. */
final class OpenClKernels implements Kernels {
    private final Session session;
    private final String device;
    private final Program program;
    private final Residents residents;
    private final Frame frame;
    private int launches;

    OpenClKernels(Session session, String device, Program program) {
        this.session = session;
        this.device = device;
        this.program = program;
        residents = new Residents(session);
        frame = new Frame(session);
    }

    @Override
    public void step(Schedule schedule, List<PackedBody> bodies) {
        launches = 0;
        if (bodies.isEmpty()) {
            return;
        }
        boolean lanes = program.shape == Device.Shape.LANES;
        residents.upload(bodies);
        frame.describe(schedule, bodies, residents);
        if (!lanes) {
            frame.listPackets(bodies);
        }
        frame.upload();
        program.bind(residents.pool, residents.state, frame.buffer);
        if (lanes) {
            launch(Entry.STEP_BODIES, bodies.size());
        } else {
            boolean anyThorough = bodies.stream().anyMatch(PackedBody::isThorough);
            boolean anyThin = bodies.stream().anyMatch(PackedThin.class::isInstance);
            for (int substep = 0; substep < schedule.substeps(); substep++) {
                for (Schedule.Stage stage : schedule.stages()) {
                    if (anyThorough || !stage.extra()) {
                        launchStage(stage, substep, bodies.size(), anyThin);
                    }
                }
            }
        }
        Session.check(CL.clFinish(session.queue), "run the kernels");
        residents.download(bodies);
    }

    private void launchStage(Schedule.Stage stage, int substep, int bodies, boolean anyThin) {
        int thinGroups = anyThin ? bodies : 0, extra = stage.extra() ? 1 : 0;
        int colours = frame.colourCount();
        switch (stage.phase()) {
            case PREDICT -> {
                launch(Entry.PREDICT_BODIES, bodies, substep);
                launch(Entry.BLOW_BODIES, thinGroups);
            }
            case BEND -> launch(Entry.BEND_BODIES, thinGroups, 0, extra);
            case BEND_AGAIN -> launch(Entry.BEND_BODIES, thinGroups, 1, extra);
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
            case COARSE -> {
                launch(Entry.COARSE_STEP_BODIES, stage.extra() ? 0 : bodies);
                launch(Entry.GALERKIN_STEP_BODIES, thinGroups, substep, extra);
            }
            case ACCELERATE -> launch(Entry.ACCELERATE_BODIES, bodies, Float.floatToRawIntBits(stage.weight()));
            case FINISH -> launch(Entry.FINISH_BODIES, bodies);
        }
    }

    private void visitColours(int first, int end, boolean moves, int extra) {
        int list = frame.listStart(first);
        launch(Entry.VISIT_PACKETS, (frame.listStart(end) - list) / 2, list, moves ? 1 : 0, extra);
    }

    private void launch(Entry entry, int groups, int... arguments) {
        if (groups > 0) {
            launches++;
            program.launch(entry, groups, arguments);
        }
    }

    @Override
    public void release(PackedBody body) {
        residents.evict(body);
    }

    @Override
    public String device() {
        return device;
    }

    @Override
    public int launches() {
        return launches;
    }

    @Override
    public long deviceBytes() {
        return residents.bytes();
    }

    @Override
    public void close() {
        session.close();
    }
}
