package org.vbdjme.benchmark.race;

import java.util.List;
import java.util.function.Supplier;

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

    /** Returns the most that a back end's time may be over the faster accurate peer's, or NaN for no target. */
    double target(Engine ours);
}
