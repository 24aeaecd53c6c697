package org.vbdjme.benchmark;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import java.util.function.IntFunction;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdRigidBodyControl;

/**
 * A chain of boxes that lies along x from the origin, where it hangs, and is released level.
 *
 * @param links how many
 * @param linkLength in metres; a link is a fifth as thick
 * @param massRatio the last link's mass over that of each other
 */
public record HeavyChain(int links, float linkLength, float massRatio) {
    public static final HeavyChain STANDARD = new HeavyChain(50, 0.1f, 1000);

    /** In kilograms. */
    public static final float LINK_MASS = 1;

    /** Adds it, and returns the Node whose children are its links. */
    public Node add(HeadlessGame game) {
        Node chain = new Node("chain");
        Vector3f half = halfExtents();
        Box box = new Box(half.x, half.y, half.z);
        for (int link = 0; link < links; link++) {
            chain.attachChild(new Geometry("link " + link, box).move(centre(link)));
        }
        chain.getChild(links - 1).addControl(new VbdRigidBodyControl(mass(links - 1)));
        game.add(chain, new VbdChainControl()).setLinkMass(LINK_MASS);
        return chain;
    }

    public Vector3f halfExtents() {
        return new Vector3f(linkLength / 2, linkLength / 10, linkLength / 10);
    }

    /** Returns where a link's centre starts. */
    public Vector3f centre(int link) {
        return new Vector3f((link + 0.5f) * linkLength, 0, 0);
    }

    public float mass(int link) {
        return link == links - 1 ? massRatio * LINK_MASS : LINK_MASS;
    }

    /** Returns the two ends of each link, six numbers a link, given what takes a link's own points to the world. */
    public float[] ends(IntFunction<Transform> poses) {
        float[] ends = new float[6 * links];
        for (int link = 0; link < links; link++) {
            Transform pose = poses.apply(link);
            for (int end = 0; end < 2; end++) {
                Vector3f point = pose.transformVector(new Vector3f((end - 0.5f) * linkLength, 0, 0), null);
                Points.set(ends, 2 * link + end, point);
            }
        }
        return ends;
    }

    /** The same for a chain that has been {@link #add added}, as it is drawn. */
    public float[] ends(Node chain) {
        return ends(link -> chain.getChild(link).getWorldTransform());
    }

    /** Returns the sum of the gaps at the joints, as a share of the length, for the given {@link #ends}. */
    public double stretch(float[] ends) {
        double gaps = Points.get(ends, 0).length();
        for (int link = 1; link < links; link++) {
            gaps += Points.get(ends, 2 * link).distance(Points.get(ends, 2 * link - 1));
        }
        return gaps / links / linkLength;
    }
}
