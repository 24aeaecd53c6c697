package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.NODE_VECTORS;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.MeetingLayout.CORNER_BLOCK;
import static org.vbdjme.backend.MeetingLayout.CORNER_MOVE;
import static org.vbdjme.backend.MeetingLayout.CORNER_PLACE;
import static org.vbdjme.backend.MeetingLayout.CORNER_ROLL;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedRigid;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Phase;

/** The block steps that move all the bodies of an island at once, by conjugate gradients. See island.cl. */
final class Island {
    private static final int MOST_ITERATIONS = 8, MOST_HARD_ITERATIONS = 16;
    private static final float COARSE_TOLERANCE = 0.01f;
    private static final float BALANCE_TOLERANCE = 1e-4f;

    private final Coarse coarse = new Coarse();
    private final Galerkin galerkin = new Galerkin();
    private final Balance balance = new Balance();
    private final Guard guard = new Guard();
    private final Press press = new Press();
    private final Holds holds = new Holds();
    private final Block block = new Block();
    private final Vector3f term = new Vector3f();
    private final Slicer<Island> slicer = new Slicer<>(this, Island::new);

    // The body in hand.
    private Meetings meetings = new Meetings();
    private Level level = balance;
    private float[] vectors = new float[0];
    private int length;

    static void step(Team team, Linkage linkage) {
        Members island = team.island;
        team.run((scratch, part, cue) -> scratch.island.open(part, cue));
        boolean coupled = island.met() || team.sum(0) > 0;
        boolean guarded = team.cue.stage.phase() == Phase.BALANCE ? island.hard : island.met() || team.sum(1) > 0;
        if (island.jointed()) {
            linkage.open(team.cue.schedule, team.cue.substep);
        }
        float slope = solve(team, linkage, coupled);
        if (slope == 0) {
            return;
        }
        team.cue.guarded = guarded;
        if (guarded) {
            team.run((scratch, part, cue) -> scratch.island.spread(part, cue, Level.SOLUTION));
            team.run((scratch, part, cue) -> scratch.island.weigh(part, cue));
        }
        team.cue.factor = guarded ? Guard.bestLength(team, slope) : 1;
        if (team.cue.factor > 0) {
            team.run((scratch, part, cue) -> scratch.island.advance(part, cue));
        }
    }

    /** Returns the first residual times the solution. */
    private static float solve(Team team, Linkage linkage, boolean coupled) {
        float gained = 0, before = 0;
        float tolerance = team.cue.stage.phase() == Phase.BALANCE ? BALANCE_TOLERANCE : COARSE_TOLERANCE;
        int most = team.island.hard ? MOST_HARD_ITERATIONS : coupled ? MOST_ITERATIONS : 1;
        for (int iteration = 0; iteration < most; iteration++) {
            if (team.island.jointed()) {
                linkage.solve(false);
            }
            team.run((scratch, part, cue) -> scratch.island.precondition(part, cue));
            float left = team.sum(0), curvature = left;
            if (!(left > tolerance * gained)) {
                break;
            }
            team.cue.factor = iteration == 0 ? 0 : left / before;
            team.run((scratch, part, cue) -> scratch.island.bend(part, cue));
            if (coupled) {
                team.run((scratch, part, cue) -> scratch.island.spread(part, cue, Level.DIRECTION));
                team.runLists((scratch, part, cue) -> scratch.press.resist(part));
                team.run((scratch, part, cue) -> scratch.island.applyHessian(part, cue));
                curvature = team.sum(0);
            }
            team.cue.factor = curvature > 0 ? left / curvature : 0;
            team.run((scratch, part, cue) -> scratch.island.stride(part, cue));
            gained += team.cue.factor * left;
            before = left;
        }
        return gained;
    }

    private PackedBody take(PackedBody body, Cue cue) {
        boolean rigidly = cue.stage.phase() == Phase.BALANCE
                || body instanceof PackedRigid
                || body.isProjected()
                || body.layerInUse() != null;
        meetings = cue.meetings;
        level = rigidly ? balance : body instanceof PackedThin ? galerkin : coarse;
        vectors = level.vectors(body);
        length = level.length(body);
        return body;
    }

    /** Counts the bodies with contacts that M leaves out, and those on a solid's level. */
    private void open(Members part, Cue cue) {
        part.sums[0] = part.sums[1] = 0;
        for (int i = part.firstBody; i < part.endBody; i++) {
            PackedBody body = take(part.bodies.get(i), cue);
            Arrays.fill(vectors, 0, NODE_VECTORS * length, 0);
            part.sums[0] += level.open(body, cue) ? 1 : 0;
            part.sums[1] += level == coarse ? 1 : 0;
        }
    }

    /** Sets preconditioned = M^-1 residual, and sums its product with the residual. */
    private void precondition(Members part, Cue cue) {
        part.sums[0] = 0;
        for (int i = part.firstBody; i < part.endBody; i++) {
            PackedBody body = take(part.bodies.get(i), cue);
            level.precondition(body);
            part.sums[0] += dot(Level.RESIDUAL, Level.PRECONDITIONED);
        }
    }

    /** M times the direction follows the direction's own recurrence, so M itself is never needed. */
    private void bend(Members part, Cue cue) {
        for (int i = part.firstBody; i < part.endBody; i++) {
            take(part.bodies.get(i), cue);
            mix(Level.DIRECTION, cue.factor, 1, Level.PRECONDITIONED);
            mix(Level.ELASTIC, cue.factor, 1, Level.RESIDUAL);
        }
    }

    private void stride(Members part, Cue cue) {
        for (int i = part.firstBody; i < part.endBody; i++) {
            take(part.bodies.get(i), cue);
            mix(Level.SOLUTION, 1, cue.factor, Level.DIRECTION);
            mix(Level.LOADED, 1, cue.factor, Level.ELASTIC);
            mix(Level.RESIDUAL, 1, -cue.factor, Level.WORK);
        }
    }

    /** Sets work = (M + C) direction, once the contacts have resisted, and sums its product with the direction. */
    private void applyHessian(Members part, Cue cue) {
        part.sums[0] = 0;
        for (int i = part.firstBody; i < part.endBody; i++) {
            PackedBody body = take(part.bodies.get(i), cue);
            for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
                press.gatherForce(meetings, c);
                // A solid's M has no contacts. The others have each corner's bound.
                if (level != coarse) {
                    add(meetings.corners.values, Press.corner(c, CORNER_BLOCK), -1, boundTimesMove(c));
                }
            }
            level.restrict(body, meetings);
            mix(Level.WORK, 1, 1, Level.ELASTIC);
            part.sums[0] += dot(Level.DIRECTION, Level.WORK);
        }
    }

    private void advance(Members part, Cue cue) {
        for (int i = part.firstBody; i < part.endBody; i++) {
            PackedBody body = take(part.bodies.get(i), cue);
            if (body instanceof PackedRigid) {
                balance.advance(body, Level.SOLUTION, cue.factor);
            } else {
                slicer.vertices(body, cue, Island::takeSteps);
            }
        }
    }

    /** The steps have been found already only if they were guarded. */
    private void takeSteps(PackedBody body, Slice slice, Cue cue) {
        if (!cue.guarded) {
            spreadAll(body, slice, cue);
        }
        Sweep.advanceAll(body, slice, cue.factor);
    }

    private void spread(Members part, Cue cue, int vector) {
        for (int i = part.firstBody; i < part.endBody; i++) {
            PackedBody body = take(part.bodies.get(i), cue);
            if (vector == Level.SOLUTION) {
                slicer.vertices(body, cue, Island::spreadAll);
            } else if (level != balance) {
                slicer.vertices(body, cue, Island::spreadContacts);
            }
            moveCorners(body, vector * length);
        }
    }

    /** Turns the solution into the steps of some vertices. */
    private void spreadAll(PackedBody body, Slice slice, Cue cue) {
        take(body, cue);
        level.prolongAll(body, slice, Level.SOLUTION * length, term);
        for (int v = slice.first; v < slice.end && level != balance; v++) {
            if (body.holdOf[v] >= 0) {
                store(body.step, 4 * v, holds.project(body, v, load(body.step, 4 * v, term)));
            }
        }
    }

    /** Turns the direction into the steps of those that are in contact. */
    private void spreadContacts(PackedBody body, Slice slice, Cue cue) {
        take(body, cue);
        for (int v = slice.first; v < slice.end; v++) {
            boolean follows = body.touching[v] != 0 && Holds.freedoms(body, v) != PIN;
            store(body.step, 4 * v, follows ? level.prolong(body, v, Level.DIRECTION * length, term) : term.zero());
        }
    }

    private void moveCorners(PackedBody body, int moves) {
        Meetings m = meetings;
        float[] corners = m.corners.values;
        for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
            if (level == balance) {
                balance.move(body, moves, load(corners, Press.corner(c, CORNER_PLACE), term));
                store(corners, Press.corner(c, CORNER_MOVE), term);
                store(
                        corners,
                        Press.corner(c, CORNER_ROLL),
                        load(vectors, moves + 4, term).multLocal(Press.lever(m, c)));
            } else {
                store(corners, Press.corner(c, CORNER_MOVE), Press.sample(m, c, body.step, term));
            }
        }
    }

    /** Finds the part's change of energy at each length of the step. */
    private void weigh(Members part, Cue cue) {
        guard.begin();
        guard.addMeetings(part);
        for (int i = part.firstBody; i < part.endBody; i++) {
            PackedBody body = take(part.bodies.get(i), cue);
            if (level == coarse) {
                guard.addSolid((PackedSolid) body, cue);
                continue;
            }
            // Only a solid's energy differs much from its level's quadratic.
            float curvature = dot(Level.SOLUTION, Level.LOADED);
            for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
                curvature -=
                        boundTimesMove(c).dot(load(meetings.corners.values, Press.corner(c, CORNER_MOVE), block.force));
            }
            guard.addCurvature(curvature);
        }
        guard.end(part.sums);
    }

    private Vector3f boundTimesMove(int c) {
        float[] corners = meetings.corners.values;
        return block.read(corners, Press.corner(c, CORNER_BLOCK))
                .times(load(corners, Press.corner(c, CORNER_MOVE), term), term);
    }

    private float dot(int first, int second) {
        float sum = 0;
        for (int i = 0; i < length; i++) {
            sum += vectors[first * length + i] * vectors[second * length + i];
        }
        return sum;
    }

    /** Sets target = keep target + scale source. */
    private void mix(int target, float keep, float scale, int source) {
        for (int i = target * length, j = source * length; i < (target + 1) * length; i++, j++) {
            vectors[i] = keep * vectors[i] + scale * vectors[j];
        }
    }
}
