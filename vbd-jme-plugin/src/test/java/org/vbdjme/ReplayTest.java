package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.app.Application;
import com.jme3.bounding.BoundingVolume;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vbdjme.Menagerie.Checkpoint;
import org.vbdjme.Menagerie.View;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Log;
import org.vbdjme.testing.OnBothBackends;

/** A scene of everything gives the same bits in every run, and from every capture. */
class ReplayTest {
    private static final Runnable NOTHING = () -> {};
    private static final Map<Backend, List<View>> PLAIN_RUNS = new EnumMap<>(Backend.class);

    private final Log log = new Log();

    @AfterEach
    void closeLog() {
        log.close();
        assertEquals(List.of(), log.lines);
    }

    @OnBothBackends
    void capturesAndThreadsChangeNothingAndEachCaptureRunsOnToTheSameBits(Backend backend) {
        List<View> expected = plainRun(backend);
        try (Menagerie scene = new Menagerie(backend, 3)) {
            List<Checkpoint> checkpoints = new ArrayList<>();
            for (int frame = 0; frame < Menagerie.FRAMES; frame++) {
                assertEquals(expected.get(frame), scene.play(frame, () -> checkpoints.add(scene.save())));
            }
            List<Integer> starts = new ArrayList<>(IntStream.iterate(0, f -> f < Menagerie.FRAMES - 2, f -> f + 2)
                    .boxed()
                    .toList());
            Collections.shuffle(starts, new Random(1));
            // The first is used twice, and at last runs through all that happens.
            starts.add(0);
            for (int i = 0; i < starts.size(); i++) {
                int start = starts.get(i), end = i == starts.size() - 1 ? Menagerie.FRAMES : start + 3;
                View restored = scene.play(start, () -> scene.load(checkpoints.get(start)));
                assertEquals(expected.get(start).seen(), restored.seen(), "on restoring frame " + start);
                for (int frame = start + 1; frame < end; frame++) {
                    assertEquals(expected.get(frame), scene.play(frame, NOTHING), "frame " + frame + " from " + start);
                }
            }
        }
    }

    /** Its identity hashes are consecutive numbers, and it has no optimising compiler. */
    @Test
    void anotherJvmGivesTheSameBits() throws IOException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UnlockExperimentalVMOptions",
                        "-XX:hashCode=3",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Menagerie.class.getName(),
                        Backend.JAVA.name())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertEquals(
                plainRun(Backend.JAVA).stream().map(View::toString).toList(),
                new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList());
    }

    @Test
    void everyFieldGoesBackAndNothingCalledRestDataIsEdited() {
        try (Menagerie scene = new Menagerie(Backend.JAVA, 1)) {
            IntStream.range(0, 15).forEach(frame -> scene.play(frame, NOTHING));
            Checkpoint checkpoint = scene.save();
            ObjectGraph before = new ObjectGraph(scene.game.physics);
            IntStream.range(15, Menagerie.FRAMES).forEach(frame -> scene.play(frame, NOTHING));
            scene.place(14);
            scene.load(checkpoint);
            List<String> after = new ObjectGraph(scene.game.physics).lines;

            assertTrue(before.lines.size() > 10_000, "the walk has gone deep");
            for (int i = 0; i < before.lines.size(); i++) {
                assertEquals(before.lines.get(i), after.get(i));
            }
            // A capture would keep nothing of an AtomicInteger, say, or of a Random.
            assertEquals(
                    List.of(),
                    before.opaque.stream()
                            .filter(type -> Stream.of(
                                            Application.class,
                                            Spatial.class,
                                            Mesh.class,
                                            BoundingVolume.class,
                                            Future.class)
                                    .noneMatch(known -> known.isAssignableFrom(type)))
                            .toList());
        }
    }

    /** A capture does not look into the simulation itself, so each of its fields needs a decision. */
    @Test
    void everyPartOfASimulationIsCapturedOrBelongsToThePresent() throws IllegalAccessException {
        Set<String> present = Set.of(
                """
                renderThread backend crew kernels worker builder captures discovery engine fits unbuilt
                settings lockstep budgeted salvaged failure trianglesLeft publishNanos renderNanos statsBeforeSteps"""
                        .split("\\s"));
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            game.run(1);
            Simulation simulation = game.physics.simulation();
            List<Object> roots = simulation.captures.rootsWith(List.of());
            for (Field field : Simulation.class.getDeclaredFields()) {
                field.setAccessible(true);
                assertTrue(
                        Modifier.isStatic(field.getModifiers())
                                || present.contains(field.getName())
                                || roots.contains(field.get(simulation)),
                        field.getName());
            }
        }
    }

    /** Runs on one thread, with no capture. */
    private static List<View> plainRun(Backend backend) {
        return PLAIN_RUNS.computeIfAbsent(backend, absent -> {
            try (Menagerie scene = new Menagerie(backend, 1)) {
                List<View> views = new ArrayList<>();
                boolean slept = false;
                for (int frame = 0; frame < Menagerie.FRAMES; frame++) {
                    views.add(scene.play(frame, NOTHING));
                    slept |= scene.sleeper.isAsleep();
                }
                assertTrue(slept && !scene.sleeper.isAsleep(), "a body has slept and been woken");
                assertTrue(scene.flag.getPieceCount() > 1 && scene.fuse.isBroken(), "things have given way");
                return views;
            }
        });
    }
}
