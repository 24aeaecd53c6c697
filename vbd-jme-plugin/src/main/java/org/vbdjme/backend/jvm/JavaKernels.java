package org.vbdjme.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Division;
import org.vbdjme.backend.IntList;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;

/**
 * The Java back end. A thread takes an island through the whole step, but all of them share one that is most of the
 * work. Their number cannot change a result.
 */
public final class JavaKernels implements Kernels {
    private final Crew crew;
    private final List<Launch> launches = new ArrayList<>();
    private final IntList alone = new IntList();

    /** Runs on a crew that stays the caller's to close. */
    public JavaKernels(Crew crew) {
        this.crew = crew;
    }

    @Override
    public void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings) {
        while (launches.size() < crew.size()) {
            launches.add(new Launch(launches));
        }
        int work = 0;
        for (int index = 0; index < meetings.islandCount(); index++) {
            work += Division.workOf(meetings, index);
        }
        alone.size = 0;
        for (int index = 0; index < meetings.islandCount(); index++) {
            // Left to one thread, it would keep the others waiting.
            boolean most = Division.workOf(meetings, index) > 1.2f * work / crew.size();
            if (most && Team.isWorthSharing(meetings, index)) {
                crew.setBrisk(true);
                try {
                    launches.get(0).step(schedule, bodies, meetings, index, crew);
                } finally {
                    crew.setBrisk(false);
                }
            } else {
                alone.add(index);
            }
        }
        crew.share(alone.size, (member, i) -> launches.get(member)
                .step(schedule, bodies, meetings, alone.values[i], null));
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
