package org.vbdjme.tutorial;

import com.jme3.bullet.SoftPhysicsAppState;
import com.jme3.bullet.control.SoftBodyControl;
import com.jme3.bullet.control.UseTriangles;
import com.jme3.bullet.objects.PhysicsSoftBody;
import com.jme3.bullet.objects.infos.Sbcp;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import jme3utilities.mesh.ClothGrid;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdClothControl;

/** The same sheet hangs by two corners twice: Minie's on the left, and the plugin's on the right. */
public class HelloMigration extends Tutorial {
    private static final int LINES = 25;
    /** The two far corners, as the mesh numbers its vertices. */
    private static final int LEFT = 0, RIGHT = LINES * (LINES - 1);

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloMigration().start();
    }

    @Override
    void build() {
        hangWithMinie(add("before", sheet(), ColorRGBA.LightGray).move(-0.9f, 1.5f, 0));
        hangWithThePlugin(add("after", sheet(), ColorRGBA.Orange).move(0.9f, 1.5f, 0));
    }

    private void hangWithMinie(Spatial sheet) {
        SoftPhysicsAppState bullet = new SoftPhysicsAppState();
        stateManager.attach(bullet);
        SoftBodyControl control = new SoftBodyControl(false, true, false, UseTriangles.FacesAndLinks);
        sheet.addControl(control);
        PhysicsSoftBody body = control.getBody();
        body.setMass(0.3f);
        body.setNodeMass(LEFT, 0);
        body.setNodeMass(RIGHT, 0);
        body.getSoftConfig().setPositionIterations(9);
        body.getSoftConfig().set(Sbcp.Damping, 0.02f);
        bullet.getPhysicsSoftSpace().add(control);
    }

    private void hangWithThePlugin(Spatial sheet) {
        stateManager.attach(new VbdAppState());
        VbdClothControl cloth = new VbdClothControl();
        cloth.pinVertices(LEFT, RIGHT);
        sheet.addControl(cloth);
    }

    /** Returns a level square of 1.2 m. */
    private static Mesh sheet() {
        return new ClothGrid(LINES, LINES, 1.2f / (LINES - 1));
    }
}
