import com.jme3.app.SimpleApplication;
import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Dome;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.system.JmeVersion;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/**
 * Drops a model in real time, with no window, and checks where it comes to rest. With a driver it does so again on
 * OpenCL, since AUTO is free to prefer Java. prove-package completes it, and says what it should find.
 */
public class Game extends SimpleApplication {
    private static final float HEIGHT = 1, TOLERANCE = 0.02f;

    private final boolean driver = System.getProperty("driver").equals("with");
    private Spatial teapot;
    private String outcome = "";
    private int launches;

    public static void main(String[] args) {
        new Game().play();
    }

    final void play() {
        AppSettings silent = new AppSettings(true);
        silent.setAudioRenderer(null);
        silent.setFrameRate(60);
        setSettings(silent);
        start(JmeContext.Type.Headless);
    }

    @Override
    public void simpleInitApp() {
        check(JmeVersion.FULL_NAME.contains(System.getProperty("jme")), "this is " + JmeVersion.FULL_NAME);
        Spatial floor = add("floor", new Box(2, 0.1f, 2)).move(0, -0.1f, 0);
        teapot = add("teapot", new Dome(8, 16, 0.3f)).move(0, HEIGHT, 0);

        // The README's code goes here.
    }

    @Override
    public void simpleUpdate(float tpf) {
        VbdAppState physics = stateManager.getState(VbdAppState.class);
        VbdSoftBodyControl body = teapot.getControl(VbdSoftBodyControl.class);
        check(physics.getFailure() == null, "the solver stopped: " + physics.getFailure());
        check(body.getFailure() == null, "the body was set aside: " + body.getFailure());
        check(bottomOf(teapot) > -HEIGHT, "the body fell through the floor");
        launches += physics.getStats().getLaunches();
        if (!body.isAsleep() || bottomOf(teapot) > HEIGHT / 2 || !isSettled()) {
            return;
        }
        checkBottom(teapot, 0);
        check(VbdAppState.listDevices().isEmpty() != driver, "the devices are " + VbdAppState.listDevices());
        if (physics.getBackend() == Backend.OPENCL) {
            check(launches > 0 && physics.getActiveBackend() == Backend.OPENCL, "OpenCL solved nothing");
            finish(outcome + ", then on OPENCL");
            return;
        }
        outcome = "at rest on " + physics.getActiveBackend();
        if (driver) {
            physics.setBackend(Backend.OPENCL);
            launches = 0;
            teapot.move(0, HEIGHT, 0);
        } else {
            check(launches == 0 && physics.getActiveBackend() == Backend.JAVA, "Java was not what solved");
            finish(outcome);
        }
    }

    @Override
    public void handleError(String message, Throwable cause) {
        new AssertionError(message, cause).printStackTrace();
        Runtime.getRuntime().halt(1);
    }

    /** Returns whether the rest of the scene is at rest too. */
    boolean isSettled() {
        return true;
    }

    final Spatial add(String name, Mesh mesh) {
        Geometry geometry = new Geometry(name, mesh);
        geometry.setMaterial(new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md"));
        rootNode.attachChild(geometry);
        return geometry;
    }

    static void checkBottom(Spatial model, float height) {
        check(Math.abs(bottomOf(model) - height) < TOLERANCE, model.getName() + " rests at " + bottomOf(model));
    }

    static float bottomOf(Spatial model) {
        return ((BoundingBox) model.getWorldBound()).getMin(null).y;
    }

    static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    private void finish(String result) {
        System.out.println("outcome: " + result);
        stop();
    }
}
