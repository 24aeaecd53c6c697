package org.vbdjme.backend.jvm;

import org.vbdjme.backend.PackedBody;

/**
 * A loop that threads can share. No slice reads what another writes.
 *
 * @param <K> the kernel, of which each thread has its own for scratch
 */
interface Pass<K> {
    void run(K kernel, PackedBody body, Slice slice, Cue cue);
}
