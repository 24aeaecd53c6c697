import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.minie.VbdMinieState;

/** The same game with Minie: a second jelly lands on a shelf that only Bullet knows. */
public class MinieGame extends Game {
    private static final float SHELF_TOP = 0.5f;

    private final VbdSoftBodyControl jelly = new VbdSoftBodyControl();

    public static void main(String[] args) {
        new MinieGame().play();
    }

    @Override
    public void simpleInitApp() {
        super.simpleInitApp();
        BulletAppState bullet = new BulletAppState();
        stateManager.attachAll(bullet, new VbdMinieState());
        Spatial shelf = add("shelf", new Box(1, 0.1f, 1)).move(5, SHELF_TOP - 0.1f, 0);
        shelf.addControl(new RigidBodyControl(0));
        bullet.getPhysicsSpace().add(shelf);
        add("jelly", new Box(0.2f, 0.2f, 0.2f)).move(5, 1, 0).addControl(jelly);
    }

    @Override
    boolean isSettled() {
        check(bottomOf(jelly.getSpatial()) > 0, "the jelly fell through the shelf");
        if (jelly.isAsleep()) {
            checkBottom(jelly.getSpatial(), SHELF_TOP);
        }
        return jelly.isAsleep();
    }
}
