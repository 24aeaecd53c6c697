package org.vbdjme;

import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.concurrent.Callable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.scene.DrawnModel;

/** The properties that a body is built from, and that only building it anew can change. Equal ones make one body. */
interface Recipe {
    /** Takes the geometries that will draw the body. */
    default DrawnModel capture(Spatial spatial, List<Geometry> geometries) {
        if (geometries.isEmpty()) {
            throw new IllegalArgumentException("it has no geometry");
        }
        return DrawnModel.capture(spatial, geometries);
    }

    /** Returns a number that is the same in every run of a game, and differs between recipes of different bodies. */
    int fingerprint();

    /** Reads what else it needs, and returns the job that builds the body. That is slow, and touches no scene. */
    Callable<Twin> plan(DrawnModel model, Schedule schedule);
}
