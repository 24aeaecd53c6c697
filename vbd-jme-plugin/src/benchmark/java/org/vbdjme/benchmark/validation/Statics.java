package org.vbdjme.benchmark.validation;

import static org.vbdjme.backend.Packed.load;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.benchmark.Newton;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Behaviour.Scheme;
import org.vbdjme.sim.Glue;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.collision.Track;

/** Quasistatic bars and blocks, at 40 iterations a step. */
final class Statics {
    private static final Settings EFFORT = Settings.DEFAULT.withEffort(1, 40);
    private static final int TWO_SECONDS = 120;
    private static final Behaviour SETTLING = Behaviour.of(Law.NEO_HOOKEAN, Scheme.QUASISTATIC);

    private Statics() {}

    private record Bar(int cells, int across, float cell, float young) {
        TetMesh tets(int length) {
            return Blocks.of(length, across, across, cell);
        }
    }

    static Table sag() {
        Table table = new Table("Bar", "Newton's sag", "Ours", "Glued halves", "No coarse step", "XPBD");
        for (Bar bar : List.of(
                new Bar(20, 4, 0.05f, 1e6f),
                new Bar(12, 3, 0.05f, 5e4f),
                new Bar(30, 2, 0.02f, 1e8f),
                new Bar(10, 4, 0.5f, 1e8f))) {
            TetMesh tets = bar.tets(bar.cells);
            float[] rest = tets.getPositions();
            IntPredicate fixed = v -> rest[3 * v] == 0;
            NeoHookean textbook = new NeoHookean(tets, bar.young, Specimen.POISSON, Specimen.DENSITY);
            int tip = rest.length - 2;
            double sag = rest[tip] - new Newton(textbook, fixed, Double.POSITIVE_INFINITY, textbook.rest).solve()[tip];
            BiFunction<Scheme, Boolean, String> error = (scheme, coarseStep) -> {
                try (Specimen body =
                        new Specimen(tets, bar.young, 1, scheme, new Settings(1, 40, true, coarseStep, 0, false))) {
                    body.pin(fixed);
                    return Table.percent((rest[tip] - body.run(TWO_SECONDS)[tip]) / sag - 1);
                }
            };
            table.add(
                    String.format(
                            Locale.ROOT,
                            "%.1f m by %.0f cm, %.0e Pa",
                            bar.cells * bar.cell,
                            100 * bar.across * bar.cell,
                            bar.young),
                    Table.centimetres(sag),
                    error.apply(Scheme.QUASISTATIC, true),
                    Table.percent((rest[tip] - gluedTip(bar)) / sag - 1),
                    error.apply(Scheme.QUASISTATIC, false),
                    error.apply(Scheme.XPBD, false));
        }
        return table;
    }

    static Table twist() {
        Table table = new Table("Law", "Cells across", "The waist's width", "Its turn");
        for (Law law : Law.values()) {
            for (int across : new int[] {2, 4, 8}) {
                TetMesh tets = Blocks.of(2 * across, across, across, 0.5f / across);
                try (Specimen block = new Specimen(tets, 1e5f, 0, Behaviour.of(law, Scheme.QUASISTATIC), EFFORT)) {
                    block.world.setGravity(Vector3f.ZERO);
                    block.pin(v -> block.rest[3 * v] == 0);
                    Track end = block.pin(v -> block.rest[3 * v] == 1);
                    Vector3f axis = new Vector3f(0, 0.25f, 0.25f);
                    for (int step = 1; step <= 10; step++) {
                        Quaternion turn = new Quaternion().fromAngles(FastMath.HALF_PI * step / 10, 0, 0);
                        end.aim(
                                new Transform(axis.subtract(turn.mult(axis)).addLocal(0.03f * step, 0, 0), turn),
                                Track.NO_FRAME);
                        block.run(1);
                    }
                    float[] x = block.run(3);
                    // The middles of two opposite sides.
                    int side = across + 1, low = across * side * side + across / 2, high = low + across * side;
                    Vector3f waist = load(x, 3 * high, new Vector3f()).subtractLocal(load(x, 3 * low, new Vector3f()));
                    table.add(
                            nameOf(law),
                            across,
                            Table.centimetres(waist.length()),
                            Math.round(Math.toDegrees(Math.atan2(waist.z, waist.y))) + " degrees");
                }
            }
        }
        return table;
    }

    /** A bar hangs from a plane that it may slide on, and narrows freely. */
    static Table pull() {
        Table table = new Table("Law", "Young's modulus", "Poisson's ratio");
        for (Law law : Law.values()) {
            try (Specimen bar =
                    new Specimen(Blocks.of(20, 2, 2, 0.05f), 1e5f, 0, Behaviour.of(law, Scheme.QUASISTATIC), EFFORT)) {
                float gravity = 0.5f;
                bar.world.setGravity(new Vector3f(gravity, 0, 0));
                for (int i = 0; i < 3; i++) {
                    int axis = i;
                    bar.body.hold(
                            Hold.plane(new Vector3f(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0)),
                            v -> bar.rest[3 * v + axis] == 0);
                }
                float[] x = bar.run(30);
                // The middle has the mean strain.
                double strain = x[3 * 184] - 1, narrowing = 1 - x[3 * 97 + 1] / 0.1;
                table.add(
                        nameOf(law),
                        Table.percent(Specimen.DENSITY * gravity / 2 / strain / 1e5 - 1),
                        Table.percent(narrowing / strain / Specimen.POISSON - 1));
            }
        }
        return table;
    }

    private static float gluedTip(Bar bar) {
        TetMesh half = bar.tets(bar.cells / 2);
        try (Specimen inner = new Specimen(half, bar.young, 1, SETTLING, EFFORT)) {
            inner.pin(v -> inner.rest[3 * v] == 0);
            SolidBody outer =
                    inner.add(half, new Material(bar.young, Specimen.POISSON, Specimen.DENSITY, 1, 0, false), SETTLING);
            outer.teleport(new Transform(new Vector3f(bar.cell * bar.cells / 2, 0, 0)));
            inner.world.add(new Glue(outer, point -> point.x < bar.cell / 10, inner.body));
            inner.run(TWO_SECONDS);
            return outer.positions(Transform.IDENTITY, new float[inner.rest.length])[inner.rest.length - 2];
        }
    }

    private static String nameOf(Law law) {
        return switch (law) {
            case NEO_HOOKEAN -> "Neo-Hookean";
            case STABLE_NEO_HOOKEAN -> "Stable Neo-Hookean";
            case COROTATED -> "Corotated";
        };
    }
}
