package org.vbdjme.backend.opencl;

import java.util.function.Function;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedRigid;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;

/** The arrays of a body that live on the device. In lower case, the names are those of the kernels' Body struct. */
enum Field {
    POSITION(body -> body.position),
    VELOCITY(body -> body.velocity),
    LAST_MOVE(body -> body.lastMove),
    LAST_KICK(body -> body.lastKick),
    NODE_TURN(rigidOr(body -> body.rotation, solid(body -> body.nodeTurn))),
    DENTS(solid(body -> body.dents)),
    TOUCHES(body -> body.touches),
    SUMMARY(body -> body.summary),

    PACKETS(body -> body.packets.records),
    PACKET_STARTS(body -> body.packets.colourStarts),
    DIAGONALS(body -> body.diagonals),
    REST(rigid(body -> body.rest)),
    RIGID_VECTORS(body -> body.rigidVectors),
    STRIP_VERTICES(solid(body -> body.elements.stripVertices)),
    STRIP_WEIGHTS(solid(body -> body.elements.stripWeights)),
    EDGE_VERTICES(solid(body -> body.elements.edgeVertices)),
    EDGE_WEIGHTS(solid(body -> body.elements.edgeWeights)),
    TET_CORNERS(solid(body -> body.elements.tetCorners)),
    TET_WEIGHTS(solid(body -> body.elements.tetWeights)),
    STRIP_TETS(solid(body -> body.elements.stripTets)),
    WHOLE_TETS(solid(body -> body.elements.wholeTets)),
    STRIP_SOURCES(solid(body -> body.elements.stripSources)),
    CLUSTER_TETS(solid(body -> body.clusters.tets().items())),
    CLUSTER_STARTS(solid(body -> body.clusters.tets().starts())),
    COLOUR_STARTS(solid(body -> body.clusters.colourStarts())),
    MULTIPLIERS(solid(body -> body.multipliers)),
    STENCIL_VERTICES(solid(body -> body.nodes.stencils.vertices())),
    STENCIL_GRADIENTS(solid(body -> body.nodes.stencils.gradients())),
    NODE_TOUCHING(solid(body -> body.nodes.touching)),
    FACTOR(solid(body -> body.factor)),
    TURN(solid(body -> body.turn)),

    NODES_OF(either(body -> body.nodes.ofVertex, body -> body.nodes.ofVertex)),
    NODE_WEIGHTS(either(body -> body.nodes.weights, body -> body.nodes.weights)),
    SUPPORT_STARTS(either(body -> body.nodes.supportStarts, body -> body.nodes.supportStarts)),
    SUPPORT_VERTICES(either(body -> body.nodes.supportVertices, body -> body.nodes.supportVertices)),
    SUPPORT_WEIGHTS(either(body -> body.nodes.supportWeights, body -> body.nodes.supportWeights)),
    NODE_VECTORS(either(body -> body.nodes.vectors, body -> body.nodes.vectors)),

    FAN_VERTICES(thin(body -> body.weave.fanVertices)),
    FAN_WEIGHTS(thin(body -> body.weave.fanWeights)),
    SPRING_VERTICES(thin(body -> body.weave.springVertices)),
    SPRING_WEIGHTS(thin(body -> body.weave.springWeights)),
    TRIANGLE_CORNERS(thin(body -> body.weave.triangleCorners)),
    TRIANGLE_WEIGHTS(thin(body -> body.weave.triangleWeights)),
    LINK_ENDS(thin(body -> body.weave.linkEnds)),
    LINK_WEIGHTS(thin(body -> body.weave.linkWeights)),
    TANGENTS(thin(body -> body.weave.tangents)),
    HINGE_VERTICES(thin(body -> body.folds.hingeVertices)),
    HINGE_WEIGHTS(thin(body -> body.folds.hingeWeights)),
    KINK_VERTICES(thin(body -> body.folds.kinkVertices)),
    FOLD_STARTS(thin(body -> body.folds.ofVertex.starts())),
    FOLD_PLACES(thin(body -> body.folds.ofVertex.items())),
    FOLD_FORCES(thin(body -> body.folds.forces)),
    PULLS(thin(body -> body.folds.pulls)),
    PATCH_STARTS(thin(body -> body.nodes.patches.starts())),
    PATCH_ELEMENTS(thin(body -> body.nodes.patches.elements())),
    PATCH_TURNS(thin(body -> body.nodes.patches.turns())),
    SLOPE_KEYS(thin(body -> body.nodes.patches.slopeKeys())),
    SLOPES(thin(body -> body.nodes.patches.slopes())),
    NODE_MASSES(thin(body -> body.nodes.masses)),
    SLOPE_STARTS(thin(body -> body.nodes.slopesOf.starts())),
    SLOPE_PLACES(thin(body -> body.nodes.slopesOf.items())),
    TIE_VERTICES(thin(body -> body.ties.vertices())),
    TIE_WEIGHTS(thin(body -> body.ties.weights())),
    BANDS(thin(body -> body.nodes.bands)),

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

    ITERATES(body -> body.iterates),
    TOUCHING(body -> body.touching);

    static final Field[] ALL = values();

    private static final float[] NONE = new float[0];

    @SuppressWarnings("ImmutableEnumChecker") // The getters keep nothing.
    private final Function<PackedBody, Object> getter;

    Field(Function<PackedBody, Object> getter) {
        this.getter = getter;
    }

    private static Function<PackedBody, Object> either(
            Function<PackedSolid, Object> ofSolid, Function<PackedThin, Object> ofThin) {
        return body -> body instanceof PackedSolid solid
                ? ofSolid.apply(solid)
                : body instanceof PackedThin thin ? ofThin.apply(thin) : NONE;
    }

    private static Function<PackedBody, Object> rigidOr(
            Function<PackedRigid, Object> ofRigid, Function<PackedBody, Object> ofOthers) {
        return body -> body instanceof PackedRigid rigid ? ofRigid.apply(rigid) : ofOthers.apply(body);
    }

    private static Function<PackedBody, Object> rigid(Function<PackedRigid, Object> getter) {
        return rigidOr(getter, body -> NONE);
    }

    private static Function<PackedBody, Object> solid(Function<PackedSolid, Object> getter) {
        return either(getter, body -> NONE);
    }

    private static Function<PackedBody, Object> thin(Function<PackedThin, Object> getter) {
        return either(body -> NONE, getter);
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
