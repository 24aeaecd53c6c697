package org.vbdjme.backend;

import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinLevel;

/** A packed cloth or network of springs. */
public final class PackedThin extends PackedBody {
    /** The triangles and springs. */
    @Shared
    public final Weave weave;
    /** The hinges and kinks. */
    @Shared
    public final Folds folds;
    /** This step's further inputs. */
    public final ThinConditions thin = new ThinConditions();
    /** The coarse level, which depends on the pins. */
    @Shared
    public ThinNodes nodes;

    /** The coarser cloth that may take the place of that level. Once made, it stays. */
    public @Nullable PackedThin layer;

    /** Each vertex's place on its layer or, if this is a layer, on its cloth. */
    public Embedding ties = Embedding.identity(0);

    /**
     * Packs a body at rest about the origin, with no holds. The caller sets its diagonals: the amount, the stiffness
     * that a contact meets over mu, the area that it shows the air, and 1 if it is damped.
     */
    public PackedThin(RestThin rest, ThinLevel level) {
        this(rest, level, new Weave(rest));
    }

    private PackedThin(RestThin rest, ThinLevel level, Weave weave) {
        super(rest, weave.packets, new float[4 * rest.vertexCount()]);
        this.weave = weave;
        folds = new Folds(rest);
        nodes = new ThinNodes(rest, level);
    }
}
