package org.vbdjme.backend.jvm;

import java.util.List;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;

/** Takes one island through a whole step. It holds the kernels' scratch, so each thread has its own. */
final class Launch {
    private final Members members = new Members();
    private final Predict predict = new Predict();
    private final Detect detect = new Detect();
    private final Air air = new Air();
    private final Meet meet = new Meet();
    private final Press press = new Press();
    private final Bending bending = new Bending();
    private final Sweep sweep = new Sweep();
    private final Linkage linkage = new Linkage(members);
    private final Island island = new Island(members, linkage);
    private final Remember remember = new Remember();
    private final Finish finish = new Finish();

    void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings, int index) {
        members.open(bodies, meetings, index);
        boolean thorough = bodies.get(members.firstBody).conditions.thorough;
        for (int substep = 0; substep < schedule.substeps(); substep++) {
            for (int i = 0; i < schedule.stages().size(); i++) {
                Schedule.Stage stage = schedule.stages().get(i);
                if (thorough || !stage.extra()) {
                    run(schedule, substep, stage);
                }
            }
        }
    }

    private void run(Schedule schedule, int substep, Schedule.Stage stage) {
        Phase phase = stage.phase();
        if (phase == Phase.FINISH && members.met()) {
            remember.run(members, schedule.substep());
        }
        if (phase == Phase.FINISH) {
            linkage.close(schedule.substep());
        }
        for (int i = members.firstBody; i < members.endBody; i++) {
            run(members.bodies.get(i), schedule, substep, stage);
        }
        if (linkage.isDue(phase)) {
            if (members.met()) {
                press.run(members);
            }
            linkage.step(schedule, substep);
        } else if ((phase == Phase.COARSE || phase == Phase.BALANCE) && (members.met() || !members.jointed())) {
            island.step(schedule, substep, stage.extra(), phase == Phase.BALANCE);
        } else if (phase == Phase.PREDICT && members.met()) {
            meet.run(members, schedule, substep);
        } else if (phase == Phase.PRESS && members.met()) {
            press.run(members);
        }
    }

    private void run(PackedBody body, Schedule schedule, int substep, Schedule.Stage stage) {
        switch (stage.phase()) {
            case PREDICT -> {
                predict.run(body, schedule, substep);
                detect.run(body, schedule, substep);
                if (body instanceof PackedThin thin) {
                    air.blow(thin, schedule.effectiveSubstep());
                }
            }
            case BEND, BEND_AGAIN -> {
                if (body instanceof PackedThin thin) {
                    bending.run(thin, stage.phase() == Phase.BEND_AGAIN);
                }
            }
            case SWEEP_UP -> sweep.relax(body, members.meetings, false, schedule.lineSearch());
            case SWEEP_DOWN -> sweep.relax(body, members.meetings, true, schedule.lineSearch());
            case RESIDUAL -> sweep.storeResiduals(body, members.meetings);
            case ACCELERATE -> Accelerate.run(body, stage.weight());
            case FINISH -> finish.run(body, members.meetings, schedule, substep);
            case PRESS, JOIN, JOIN_AGAIN, COARSE, BALANCE -> {
                // These concern the island as a whole.
            }
        }
    }
}
