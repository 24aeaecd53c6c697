package org.vbdjme.backend.opencl;

import java.util.function.Function;
import org.vbdjme.backend.PackedBody;

/** The arrays of a body that live on the device. In lower case, the names are those of the kernels' Body struct. */
enum Field {
    POSITION(body -> body.position),
    VELOCITY(body -> body.velocity),
    LAST_MOVE(body -> body.lastMove),
    LAST_KICK(body -> body.lastKick),
    NODE_TURN(body -> body.nodeTurn),
    SUMMARY(body -> body.summary),

    PACKETS(body -> body.elements.packets),
    STRIP_VERTICES(body -> body.elements.stripVertices),
    STRIP_WEIGHTS(body -> body.elements.stripWeights),
    EDGE_VERTICES(body -> body.elements.edgeVertices),
    EDGE_WEIGHTS(body -> body.elements.edgeWeights),
    TET_CORNERS(body -> body.elements.tetCorners),
    TET_WEIGHTS(body -> body.elements.tetWeights),
    DIAGONALS(body -> body.elements.diagonals),

    NODES_OF(body -> body.nodes.ofVertex),
    NODE_WEIGHTS(body -> body.nodes.weights),
    SUPPORT_STARTS(body -> body.nodes.supportStarts),
    SUPPORT_VERTICES(body -> body.nodes.supportVertices),
    SUPPORT_WEIGHTS(body -> body.nodes.supportWeights),
    STENCIL_VERTICES(body -> body.nodes.stencils.vertices()),
    STENCIL_GRADIENTS(body -> body.nodes.stencils.gradients()),
    NODE_VECTORS(body -> body.nodes.vectors),
    NODE_TOUCHING(body -> body.nodes.touching),
    FACTOR(body -> body.factor),

    PROBE_VERTICES(body -> body.probes.vertices),
    PROBE_WEIGHTS(body -> body.probes.weights),
    PROBE_STARTS(body -> body.probes.ofVertex.starts()),
    PROBE_PLACES(body -> body.probes.ofVertex.items()),
    CONTACT_COUNTS(body -> body.probes.contactCounts),
    CONTACTS(body -> body.probes.contacts),
    PROBE_BLOCKS(body -> body.probes.blocks),
    HOLD_OF(body -> body.holdOf),

    BASE(body -> body.base),
    SHIFT(body -> body.shift),
    AIM(body -> body.aim),
    STEP(body -> body.step),
    TURN(body -> body.turn),
    ITERATES(body -> body.iterates),
    TOUCHING(body -> body.touching);

    static final Field[] ALL = values();

    @SuppressWarnings("ImmutableEnumChecker") // The getters keep nothing.
    private final Function<PackedBody, Object> getter;

    Field(Function<PackedBody, Object> getter) {
        this.getter = getter;
    }

    /** Returns the host's {@code int[]} or {@code float[]}. */
    Object of(PackedBody body) {
        return getter.apply(body);
    }

    /** State has a buffer of its own, so that one read brings all of it back. */
    boolean isState() {
        return ordinal() <= SUMMARY.ordinal();
    }
}
