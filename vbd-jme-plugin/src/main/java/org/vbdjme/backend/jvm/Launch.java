package org.vbdjme.backend.jvm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;

/** Takes one island through a whole step. It holds the kernels' scratch, so each thread has its own. */
final class Launch {
    final Press press = new Press();
    final Island island = new Island();

    private final Sweep sweep = new Sweep();
    private final Predict predict = new Predict();
    private final Detect detect = new Detect();
    private final Air air = new Air();
    private final Meet meet = new Meet();
    private final Bending bending = new Bending();
    private final Xpbd xpbd = new Xpbd();
    private final Layer layer = new Layer(sweep);
    private final Remember remember = new Remember();
    private final Finish finish = new Finish();
    private final Team team;
    private final Linkage linkage;

    /** Takes the list that is to hold one for each member of the crew. */
    Launch(List<Launch> all) {
        team = new Team(this, all);
        linkage = new Linkage(team.island);
    }

    /** Steps an island, alone or with a crew that is idle. */
    void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings, int index, @Nullable Crew crew) {
        team.open(bodies, meetings, index);
        Cue cue = team.cue;
        cue.crew = crew;
        cue.schedule = schedule;
        boolean thorough = bodies.get(team.island.firstBody).conditions.thorough;
        for (cue.substep = 0; cue.substep < schedule.substeps(); cue.substep++) {
            for (int i = 0; i < schedule.stages().size(); i++) {
                cue.stage = schedule.stages().get(i);
                if (thorough || !cue.stage.extra()) {
                    run(cue.stage.phase(), team.island.met());
                }
            }
        }
    }

    private void run(Phase phase, boolean met) {
        switch (phase) {
            case PREDICT -> {
                team.run(Launch::runBodies);
                if (met) {
                    meet();
                }
            }
            case PRESS -> press(met);
            case JOIN, JOIN_AGAIN -> {
                if (linkage.isDue(phase)) {
                    press(met);
                    linkage.step(team.cue);
                }
            }
            case COARSE, BALANCE -> {
                if (met || !team.island.jointed()) {
                    Island.step(team, linkage);
                }
            }
            case FINISH -> {
                if (met) {
                    team.run((scratch, part, cue) -> scratch.press.publish(part));
                    team.runLists((scratch, part, cue) -> scratch.remember.run(part, cue.schedule.substep()));
                }
                linkage.close(team.cue.schedule.substep());
                team.run(Launch::runBodies);
            }
            case LAYER_FIRST, LAYER, PROJECT_UP, PROJECT_DOWN -> {
                if (team.island.unusual) {
                    team.run(Launch::runBodies);
                }
            }
            case BEND, BEND_AGAIN -> {
                if (team.island.bends) {
                    team.run(Launch::runBodies);
                }
            }
            default -> team.run(Launch::runBodies);
        }
    }

    private void meet() {
        team.run((scratch, part, cue) -> scratch.meet.openCorners(part, cue.schedule, cue.substep));
        team.runLists((scratch, part, cue) -> scratch.meet.lookOut(part, cue.schedule));
        team.runLists((scratch, part, cue) -> Meet.listContacts(part));
    }

    private void press(boolean met) {
        if (met) {
            team.run((scratch, part, cue) -> scratch.press.publish(part));
            team.runLists((scratch, part, cue) -> scratch.press.findBlocks(part));
            team.run((scratch, part, cue) -> scratch.press.gather(part, cue));
        }
    }

    private void runBodies(Members part, Cue cue) {
        for (int i = part.firstBody; i < part.endBody; i++) {
            run(part.bodies.get(i), cue);
        }
    }

    private void run(PackedBody body, Cue cue) {
        Schedule.Stage stage = cue.stage;
        switch (stage.phase()) {
            case PREDICT -> {
                predict.run(body, cue);
                detect.run(body, cue);
                if (body instanceof PackedThin thin) {
                    air.blow(thin, cue);
                }
            }
            case BEND, BEND_AGAIN -> {
                if (body instanceof PackedThin thin) {
                    bending.run(thin, cue);
                }
            }
            case LAYER_FIRST, LAYER -> {
                PackedThin coarser = body.layerInUse();
                if (coarser != null) {
                    layer.follow((PackedThin) body, coarser, cue, stage.phase() == Phase.LAYER_FIRST, stage.weight());
                }
            }
            case PROJECT_UP, PROJECT_DOWN -> {
                if (body instanceof PackedSolid solid && solid.isProjected()) {
                    xpbd.project(solid, stage.phase() == Phase.PROJECT_DOWN);
                }
            }
            case SWEEP_UP, SWEEP_DOWN -> sweep.relax(body, cue, stage.phase() == Phase.SWEEP_DOWN);
            case RESIDUAL -> sweep.storeResiduals(body, cue);
            case ACCELERATE -> Accelerate.run(body, stage.weight());
            case FINISH -> finish.run(body, cue);
            case PRESS, JOIN, JOIN_AGAIN, COARSE, BALANCE -> {
                // These concern the island as a whole.
            }
        }
    }
}
