package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Divides a network's springs into chains, which run on wherever just two springs meet. */
public final class Chains {
    /** The particles of each chain, in order. A loop ends where it begins. */
    public final List<int[]> particles = new ArrayList<>();
    /** For each spring, its chain. */
    public final int[] ofSpring;

    /** Finds the chains. */
    public Chains(ThinMesh mesh) {
        int[] ends = mesh.springEnds();
        Adjacency places = Adjacency.placesOf(ends, mesh.particleCount());
        ofSpring = new int[ends.length / 2];
        Arrays.fill(ofSpring, -1);
        // What is left after the chains that have ends is loops.
        for (boolean loops : new boolean[] {false, true}) {
            for (int start : places.items()) {
                if (ofSpring[start / 2] < 0 && (loops || places.size(ends[start]) != 2)) {
                    follow(ends, places, start);
                }
            }
        }
    }

    private void follow(int[] ends, Adjacency places, int start) {
        IntStream.Builder chain = IntStream.builder().add(ends[start]);
        for (int place = start; place >= 0 && ofSpring[place / 2] < 0; ) {
            ofSpring[place / 2] = particles.size();
            int reached = ends[place ^ 1];
            chain.add(reached);
            place = places.size(reached) == 2 ? places.item(reached, 0) + places.item(reached, 1) - (place ^ 1) : -1;
        }
        particles.add(chain.build().toArray());
    }
}
