package org.vbdjme.benchmark.race;

import java.util.List;
import java.util.function.Supplier;
import org.vbdjme.benchmark.Report;

/** What the engines race over, and how it is judged. */
interface Scene {
    /** Returns the word that picks it. */
    String name();

    String title();

    default int frames() {
        return 120;
    }

    /** Builds what is judged, and returns the views of it. */
    List<Supplier<float[]>> build(Stage stage);

    /** Adds the bodies that only add to the time, since they move as those that are judged. */
    default void addCopies(Stage stage) {}

    /** Measures a run, given each view's positions in each frame. */
    List<Miss> judge(List<List<float[]>> views);

    /** Notes the targets that a back end has in this scene. */
    default void noteTargets(Race race, Engine ours, Report report) {}

    /** Says why an engine is accurate at no setting. */
    default String shortcoming(Engine engine) {
        return "this is its best";
    }
}
