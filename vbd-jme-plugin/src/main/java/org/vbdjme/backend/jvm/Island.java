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
import org.vbdjme.backend.Schedule;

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

    private final Members island;
    private final Linkage linkage;
    private boolean balancing;

    // The body in hand.
    private Level level = balance;
    private float[] vectors = new float[0];
    private int length;

    Island(Members island, Linkage linkage) {
        this.island = island;
        this.linkage = linkage;
    }

    void step(Schedule schedule, int substep, boolean extra, boolean isBalance) {
        balancing = isBalance;
        boolean coupled = island.met(), guarded = coupled;
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = take(i);
            Arrays.fill(vectors, 0, NODE_VECTORS * length, 0);
            coupled |= level.open(body, island.meetings, substep, extra);
            guarded |= level == coarse;
        }
        if (island.jointed()) {
            linkage.open(schedule, substep);
        }
        float slope = solve(coupled);
        if (slope == 0) {
            return;
        }
        for (int i = island.firstBody; i < island.endBody; i++) {
            spread(take(i), Level.SOLUTION, true);
        }
        float taken = guarded && (!balancing || island.hard) ? guardedLength(slope) : 1;
        for (int i = island.firstBody; i < island.endBody && taken > 0; i++) {
            PackedBody body = take(i);
            if (body instanceof PackedRigid) {
                balance.advance(body, Level.SOLUTION, taken);
            } else {
                Sweep.advanceAll(body, taken);
            }
        }
    }

    private PackedBody take(int index) {
        PackedBody body = island.bodies.get(index);
        level = balancing || body instanceof PackedRigid ? balance : body instanceof PackedThin ? galerkin : coarse;
        vectors = level.vectors(body);
        length = level.length(body);
        return body;
    }

    /** Returns the first residual times the solution. */
    private float solve(boolean coupled) {
        float gained = 0, before = 0, tolerance = balancing ? BALANCE_TOLERANCE : COARSE_TOLERANCE;
        int most = island.hard ? MOST_HARD_ITERATIONS : coupled ? MOST_ITERATIONS : 1;
        for (int iteration = 0; iteration < most; iteration++) {
            if (island.jointed()) {
                linkage.solve(false);
            }
            float left = 0;
            for (int i = island.firstBody; i < island.endBody; i++) {
                PackedBody body = take(i);
                level.precondition(body);
                left += dot(Level.RESIDUAL, Level.PRECONDITIONED);
            }
            if (!(left > tolerance * gained)) {
                break;
            }
            // M times the direction follows the direction's own recurrence, so M itself is never needed.
            float bend = iteration == 0 ? 0 : left / before;
            for (int i = island.firstBody; i < island.endBody; i++) {
                take(i);
                mix(Level.DIRECTION, bend, 1, Level.PRECONDITIONED);
                mix(Level.ELASTIC, bend, 1, Level.RESIDUAL);
            }
            float curvature = coupled ? applyHessian() : left, stride = curvature > 0 ? left / curvature : 0;
            for (int i = island.firstBody; i < island.endBody; i++) {
                take(i);
                mix(Level.SOLUTION, 1, stride, Level.DIRECTION);
                mix(Level.LOADED, 1, stride, Level.ELASTIC);
                mix(Level.RESIDUAL, 1, -stride, Level.WORK);
            }
            gained += stride * left;
            before = left;
        }
        return gained;
    }

    /** Sets work = (M + C) direction, and returns its product with the direction. */
    private float applyHessian() {
        for (int i = island.firstBody; i < island.endBody; i++) {
            spread(take(i), Level.DIRECTION, false);
        }
        press.resist(island);
        float curvature = 0;
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = take(i);
            // A solid's M has no contacts. The others have each corner's bound.
            for (int c = body.conditions.firstCorner; c < body.conditions.endCorner && level != coarse; c++) {
                add(island.meetings.corners.values, Press.corner(c, CORNER_BLOCK), -1, boundTimesMove(c));
            }
            level.restrict(body, island.meetings);
            mix(Level.WORK, 1, 1, Level.ELASTIC);
            curvature += dot(Level.DIRECTION, Level.WORK);
        }
        return curvature;
    }

    /** Turns a move of the nodes into the steps of the corners, and of all the vertices or just those in contact. */
    private void spread(PackedBody body, int vector, boolean all) {
        int moves = vector * length;
        if (all) {
            level.prolongAll(body, moves, term);
        }
        for (int v = 0; v < body.vertexCount && level != balance; v++) {
            if (!all) {
                boolean follows = body.touching[v] != 0 && Holds.freedoms(body, v) != PIN;
                store(body.step, 4 * v, follows ? level.prolong(body, v, moves, term) : term.zero());
            } else if (body.holdOf[v] >= 0) {
                store(body.step, 4 * v, holds.project(body, v, load(body.step, 4 * v, term)));
            }
        }
        Meetings m = island.meetings;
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

    private float guardedLength(float slope) {
        guard.begin(slope);
        guard.addMeetings(island);
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = take(i);
            if (!balancing && body instanceof PackedSolid solid) {
                guard.addSolid(solid);
                continue;
            }
            // Only a solid's energy differs much from its level's quadratic.
            float curvature = dot(Level.SOLUTION, Level.LOADED);
            for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
                curvature -= boundTimesMove(c)
                        .dot(load(island.meetings.corners.values, Press.corner(c, CORNER_MOVE), block.force));
            }
            guard.addCurvature(curvature);
        }
        return guard.bestLength();
    }

    private Vector3f boundTimesMove(int c) {
        float[] corners = island.meetings.corners.values;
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
