package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.Tags;
import org.vbdjme.sim.collision.Filter;

/**
 * What all of the plugin's Controls share. One does nothing until a {@link VbdAppState} finds its spatial in the scene,
 * and lets go when the spatial leaves it.
 *
 * <p>Any thread may build, load and set one up. From the frame that finds it to the frame that lets go, a setter or a
 * command on any but the render thread throws an {@link IllegalStateException} and changes nothing. So do those of its
 * pins, glue, joints and grabs. Listeners may be added and removed on any thread.
 *
 * <p>On a Node it takes every Geometry below, except those that are excluded or are under another of these Controls.
 *
 * <p>The jME SDK's property sheet lists only the fields that a Control's own class declares, and then calls the
 * accessors of that name. So each subclass declares an empty field for each property that it inherits.
 */
public abstract class VbdControl extends AbstractControl {
    /** The mask that has every collision group. */
    public static final int ALL_GROUPS = -1;

    static final Logger LOGGER = Logger.getLogger(VbdControl.class.getPackageName());

    /** It grows whenever a file may hold something that an older reader would lose or misread. */
    static final int FORMAT = 1;

    volatile @Nullable Link link;

    ContactListeners contactListeners = new ContactListeners();

    /** The chain that holds it, in place of its spatial. */
    @Nullable
    VbdChainControl chain;

    private volatile @Nullable String failure;
    private int savedFormat = FORMAT;
    private Filter filter = Filter.DEFAULT;

    VbdControl() {}

    /**
     * Hides a spatial, and all below it, from the Controls above it. The mark is user data, and saves with the model.
     */
    public static void setExcluded(Spatial spatial, boolean excluded) {
        Tags.setExcluded(spatial, excluded);
    }

    /** Returns whether {@link #setExcluded} has marked this very spatial. */
    public static boolean isExcluded(Spatial spatial) {
        return Tags.isExcluded(spatial);
    }

    /** Returns whether the Control takes part in a simulation. */
    public boolean isReady() {
        Link current = link;
        return current != null && failure == null && current.isReady();
    }

    /** Returns why the Control was set aside, with its spatial's name, or null if it was not. The log says the same. */
    public @Nullable String getFailure() {
        return isTooNew() ? describe() + " is set aside: " + tooNew() : failure;
    }

    /**
     * Sets the collision groups that it is in, one bit for each of 32; 1 by default. Two things collide if each one's
     * {@link #setCollisionMask mask} has a bit of the other's groups.
     */
    public void setCollisionGroups(int groups) {
        requireRenderThread();
        filter = new Filter(groups, filter.mask());
    }

    /** Returns the bits of the groups that it is in. */
    public int getCollisionGroups() {
        return filter.groups();
    }

    /** Sets the groups that it collides with, one bit for each; {@link #ALL_GROUPS} by default. */
    public void setCollisionMask(int mask) {
        requireRenderThread();
        filter = new Filter(filter.groups(), mask);
    }

    /** Returns the bits of the groups that it collides with. */
    public int getCollisionMask() {
        return filter.mask();
    }

    /**
     * Finds, with no AppState, the spatials that its loaded pins, ties and joints name. Until then, or until its first
     * frame, their anchors read as null. Those that are not in its scene are left for that frame.
     */
    public void findAnchors() {
        requireRenderThread();
        // A collider names none.
    }

    /** Adds a listener for this Control's contacts. It is not saved or cloned. */
    public void addContactListener(VbdContactListener listener) {
        contactListeners.add(listener);
    }

    /** Removes a listener, which hears no more. */
    public void removeContactListener(VbdContactListener listener) {
        contactListeners.remove(listener);
    }

    @Override
    public void setEnabled(boolean enabled) {
        requireRenderThread();
        super.setEnabled(enabled);
    }

    @Override
    public void setSpatial(@Nullable Spatial next) {
        requireRenderThread();
        if (next == null && link != null) {
            link.close();
        }
        super.setSpatial(next);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        contactListeners = new ContactListeners();
        link = null;
        chain = null;
        failure = null;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        if (isTooNew()) {
            throw new IOException(describe() + " cannot be saved, since " + tooNew());
        }
        // jME's XML cannot name a child from its parent's Control, so a chain saves its links' Controls without theirs.
        Spatial own = spatial;
        spatial = chain == null ? own : null;
        try {
            super.write(exporter);
        } finally {
            spatial = own;
        }
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(FORMAT, "vbdFormat", 0);
        save(capsule);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = SavedFields.of(importer, this);
        savedFormat = capsule.readInt("vbdFormat", 1);
        if (isTooNew()) {
            // An exception would leave a null among the spatial's Controls, and so crash the game later.
            LOGGER.log(Level.SEVERE, getFailure());
        } else {
            load(capsule);
        }
    }

    @Override
    protected void controlUpdate(float tpf) {
        // The AppState does the work, before and after the game's own.
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        // A culled body must still move.
    }

    /** Makes the Control's counterpart in a simulation. */
    abstract Link connect(Simulation simulation);

    void save(OutputCapsule capsule) throws IOException {
        capsule.write(filter.groups(), "collisionGroups", ~filter.groups());
        capsule.write(filter.mask(), "collisionMask", ~filter.mask());
    }

    /** Reads what {@link #save} wrote, in this format or an older one. */
    void load(InputCapsule capsule) throws IOException {
        filter = new Filter(
                capsule.readInt("collisionGroups", Filter.DEFAULT.groups()),
                capsule.readInt("collisionMask", Filter.DEFAULT.mask()));
    }

    /** Returns whether it is from a file that it could not read. It then never runs. */
    final boolean isTooNew() {
        return savedFormat > FORMAT;
    }

    /** Comes first in every setter and command, and throws if the Control is live and the caller on another thread. */
    final void requireRenderThread() {
        Link current = link;
        if (current != null && !current.simulation.renderThread.admitsCaller()) {
            current.simulation.renderThread.require(describe());
        } else if (chain != null) {
            chain.requireRenderThread();
        }
        forgetDerived();
    }

    /** Drops whatever has been made from the properties, since one may be about to change. */
    void forgetDerived() {}

    /** The same, for what belongs to a Control, or has yet to be given to one. */
    static void requireRenderThreadOf(@Nullable VbdControl owner) {
        if (owner != null) {
            owner.requireRenderThread();
        }
    }

    final Filter filter() {
        return filter;
    }

    void setAside(String cause) {
        String message = describe() + " is set aside: " + cause;
        if (!message.equals(failure)) {
            LOGGER.log(Level.WARNING, message);
        }
        failure = message;
    }

    void clearFailure() {
        failure = null;
    }

    void warn(String problem) {
        LOGGER.log(Level.WARNING, describe() + ": " + problem);
    }

    /** Sets a property from a file. A bad value is reported and left out, since an exception would lose the Control. */
    static <T> void readLeniently(Consumer<T> setter, T value) {
        try {
            setter.accept(value);
        } catch (IllegalArgumentException e) {
            LOGGER.log(Level.WARNING, "A saved value is ignored: " + e.getMessage());
        }
    }

    private String tooNew() {
        return "it was saved by a newer vbd-jme, in format " + savedFormat + ", and this one reads up to " + FORMAT;
    }

    private String describe() {
        return getClass().getSimpleName() + " on \"" + (spatial == null ? "" : spatial.getName()) + "\"";
    }
}
