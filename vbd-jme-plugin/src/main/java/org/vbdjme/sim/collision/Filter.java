package org.vbdjme.sim.collision;

/**
 * Says what may collide with what: two things do if each one's mask has a bit of the other's groups.
 *
 * @param groups a bit for each group that it is in
 * @param mask a bit for each group that it collides with
 */
public record Filter(int groups, int mask) {
    /** In the first group, and colliding with all. */
    public static final Filter DEFAULT = new Filter(1, -1);

    /** Returns whether the two collide. */
    boolean admits(Filter other) {
        return (mask & other.groups) != 0 && (other.mask & groups) != 0;
    }
}
