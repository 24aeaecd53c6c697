package org.vbdjme;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.effect.ParticleEmitter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the scenes for Controls in every frame, since jME tells a Control neither of its arrival nor of its leaving.
 */
final class Discovery {
    final List<Link> links = new ArrayList<>();

    private final Simulation simulation;
    private final Application application;
    private final List<Spatial> roots = new ArrayList<>();
    private final TagReader tags = new TagReader();

    Discovery(Simulation simulation, Application application) {
        this.simulation = simulation;
        this.application = application;
    }

    /** Opens a link for each new Control, and closes those of the Controls that have gone. */
    void search() {
        findRoots(roots);
        for (Spatial root : roots) {
            visit(root, null);
        }
        tags.finish();
        for (Link link : links) {
            if (link.seen != simulation.frame()) {
                link.close();
            }
        }
        links.removeIf(link -> !link.isOpen());
        simulation.census.take(links);
    }

    /** Returns the Controls that have a link here, after those that the next search will find. It changes nothing. */
    List<VbdControl> controls() {
        List<VbdControl> controls = new ArrayList<>();
        for (Spatial root : findRoots(new ArrayList<>())) {
            root.depthFirstTraversal(spatial -> {
                VbdControl control = spatial.getControl(VbdControl.class);
                if (control != null && control.link == null) {
                    controls.add(control);
                }
            });
        }
        links.stream().filter(Link::isOpen).forEach(link -> controls.add(link.owner()));
        return controls;
    }

    boolean isInScene(Spatial spatial) {
        return isUnder(roots, spatial);
    }

    /**
     * Brings the scenes' bounds up to date. Drawing throws if they are not. A model that has just been given its rest
     * shape back may have left for the GUI, or for an off-screen view.
     */
    void refreshScenes() {
        for (Spatial root : roots) {
            root.updateGeometricState();
        }
        RenderManager renderManager = application.getRenderManager();
        if (renderManager != null) {
            refresh(renderManager.getPreViews());
            refresh(renderManager.getPostViews());
        }
    }

    private List<Spatial> findRoots(List<Spatial> found) {
        found.clear();
        if (application instanceof SimpleApplication simple) {
            found.add(simple.getRootNode());
        }
        if (application.getRenderManager() != null) {
            for (ViewPort view : application.getRenderManager().getMainViews()) {
                for (Spatial scene : view.getScenes().getArray()) {
                    if (!isUnder(found, scene)) {
                        found.add(scene);
                    }
                }
            }
        }
        return found;
    }

    private static boolean isUnder(List<Spatial> scenes, Spatial spatial) {
        for (Spatial above = spatial; above != null; above = above.getParent()) {
            if (scenes.contains(above)) {
                return true;
            }
        }
        return false;
    }

    private static void refresh(List<ViewPort> views) {
        for (ViewPort view : views) {
            for (Spatial scene : view.getScenes().getArray()) {
                scene.updateGeometricState();
            }
        }
    }

    private void visit(Spatial spatial, @Nullable Link inherited) {
        if (tags.isNew(spatial)) {
            tags.read(spatial).forEach(VbdControl.LOGGER::warning);
        }
        Link owner = inherited != null && VbdControl.isExcluded(spatial) ? null : inherited;
        VbdControl first = null;
        for (int i = 0; i < spatial.getNumControls(); i++) {
            if (spatial.getControl(i) instanceof VbdControl control) {
                if (first == null) {
                    first = control;
                    owner = linkOf(control);
                } else {
                    control.setAside(
                            "its spatial already has a " + first.getClass().getSimpleName());
                }
            }
        }
        VbdControl given = first == null && owner != null ? owner.controlFor(spatial) : null;
        if (given != null) {
            owner = linkOf(given);
        }
        if (spatial instanceof Node node) {
            for (int i = 0; i < node.getQuantity(); i++) {
                visit(node.getChild(i), owner);
            }
        } else if (owner != null && spatial instanceof Geometry geometry && !(geometry instanceof ParticleEmitter)) {
            owner.geometries.add(geometry);
        }
    }

    private @Nullable Link linkOf(VbdControl control) {
        if (control.link == null && control.isEnabled() && !control.isTooNew() && simulation.census.admit(control)) {
            control.clearFailure();
            control.link = control.connect(simulation);
            links.add(control.link);
        }
        Link link = control.link;
        if (link == null || link.simulation != simulation) {
            return null;
        }
        try {
            link.found();
        } catch (RuntimeException | AssertionError e) {
            link.fail(e);
        }
        return link;
    }
}
