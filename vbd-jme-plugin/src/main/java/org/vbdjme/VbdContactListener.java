package org.vbdjme;

/**
 * Hears when bodies touch other things. Add one to a {@link VbdControl} for its own contacts, or to the
 * {@link VbdAppState} for all.
 */
@FunctionalInterface
public interface VbdContactListener {
    /**
     * Called on the render thread, once for each pair and step, in the frame that first draws the step. It may change
     * the scene and the listeners. An exception harms nothing, and the first is logged.
     */
    void onContact(VbdContact contact);
}
