package org.vbdjme.backend.jvm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;

/** What a pass is told. Only the thread that leads the island writes it, between passes. */
final class Cue {
    Meetings meetings = new Meetings();
    Schedule schedule = new Schedule(0, 0, 0, false, List.of());
    Schedule.Stage stage = new Schedule.Stage(Phase.PREDICT, 1, false);
    int substep;
    /** The factor that the pass in hand works with. */
    float factor;
    /** Whether a block step's length is chosen from the energy. */
    boolean guarded;
    /** Those who may help, if they have nothing else to do. */
    @Nullable
    Crew crew;

    /** Returns the share of the step that is done at the end of this substep. */
    float time() {
        return (substep + 1f) / schedule.substeps();
    }
}
