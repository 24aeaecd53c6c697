package org.vbdjme.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;

/** The Java back end. One thread takes an island through the whole step, so the thread count cannot change a result. */
public final class JavaKernels implements Kernels {
    private final Crew crew;
    private final List<Launch> launches = new ArrayList<>();

    /** Runs on a crew that stays the caller's to close. */
    public JavaKernels(Crew crew) {
        this.crew = crew;
    }

    @Override
    public void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings) {
        while (launches.size() < crew.size()) {
            launches.add(new Launch());
        }
        crew.share(meetings.islandCount(), (member, island) -> launches.get(member)
                .step(schedule, bodies, meetings, island));
    }

    @Override
    public void release(PackedBody body) {
        // The kernels work on the body's own arrays, and keep nothing.
    }

    @Override
    public String device() {
        return "Java, " + crew.size() + (crew.size() == 1 ? " thread" : " threads");
    }

    @Override
    public int launches() {
        return 0;
    }

    @Override
    public long deviceBytes() {
        return 0;
    }

    @Override
    public void close() {
        // The crew is borrowed.
    }
}
