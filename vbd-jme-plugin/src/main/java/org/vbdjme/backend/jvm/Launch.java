package org.vbdjme.backend.jvm;

import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;

/** Takes one body through a whole step. It holds the kernels' scratch, so each thread has its own. */
final class Launch {
    private final Predict predict = new Predict();
    private final Detect detect = new Detect();
    private final Sweep sweep = new Sweep();
    private final Coarse coarse = new Coarse();
    private final Air air = new Air();
    private final Bending bending = new Bending();
    private final Galerkin galerkin = new Galerkin();
    private final Balance balance = new Balance();
    private final Finish finish = new Finish();

    void step(PackedBody body, Schedule schedule) {
        for (int substep = 0; substep < schedule.substeps(); substep++) {
            for (int stage = 0; stage < schedule.stages().size(); stage++) {
                run(body, schedule, substep, schedule.stages().get(stage));
            }
        }
    }

    private void run(PackedBody body, Schedule schedule, int substep, Schedule.Stage stage) {
        if (stage.extra() && !body.isThorough()) {
            return;
        }
        int packets = body.packets.count();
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
            case SWEEP_UP -> {
                for (int packet = 0; packet < packets; packet++) {
                    sweep.relax(body, packet, schedule.lineSearch());
                }
            }
            case SWEEP_DOWN -> {
                for (int packet = packets - 1; packet >= 0; packet--) {
                    sweep.relax(body, packet, schedule.lineSearch());
                }
            }
            case RESIDUAL -> {
                for (int packet = 0; packet < packets; packet++) {
                    sweep.residual(body, packet);
                }
            }
            case COARSE -> {
                if (body instanceof PackedThin thin) {
                    galerkin.run(thin, substep % thin.thin.assemblyPeriod == 0 && !stage.extra());
                } else {
                    coarse.run((PackedSolid) body);
                }
            }
            case ACCELERATE -> Accelerate.run(body, stage.weight());
            case FINISH -> {
                if (body.conditions.freedoms != Layout.PIN) {
                    balance.run(body);
                }
                finish.run(body, schedule);
            }
        }
    }
}
