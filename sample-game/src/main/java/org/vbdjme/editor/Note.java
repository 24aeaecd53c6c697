package org.vbdjme.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a designer is told of a property. The range is that of its slider, and is empty if it has none. A number that is
 * typed may be any that the setter takes.
 *
 * @param rank its place in a list
 */
record Note(int rank, String label, String unit, float least, float most, String help) {
    /** A key is a property's name, alone or after the class for which it means something else. */
    private static final String TABLE =
            """
            kind | Kind | | | What it is to the solver.
            preset | Preset | | | Sets the material's values together.
            youngsModulus | Stiffness | Pa | 1e3 1e8 | Young's modulus: how hard it is to squash.
            selfSupporting | Self-supporting | | | Lets the stiffness rise as far as it must to stand.
            mass | Mass | kg | 0.01 1e4 | It shows 0 while the density decides.
            linkMass | Link mass | kg | 0.01 100 | The mass of each link.
            density | Density | kg/m^3 | 10 2e4 | Water has 1000.
            arealDensity | Weight | kg/m^2 | 0.01 10 | The mass of a square metre.
            length | Length | m | 0 10 | At 0 it just reaches from its start to its end.
            radius | Radius | m | 0.002 0.5 | Half its thickness.
            linearDensity | Weight | kg/m | 0.01 10 | The mass of a metre.
            endMass | Load | kg | 0 100 | A mass on its end.
            VbdRopeControl.stretchStiffness | Stretch stiffness | N | 100 1e7 | The force that would double its length.
            stretchStiffness | Stretch stiffness | N/m | 10 1e5 | How hard it is to stretch.
            VbdClothControl.bendStiffness | Bend stiffness | N m | 1e-7 0.1 | How hard it is to fold.
            bendStiffness | Bend stiffness | N m^2 | 1e-5 10 | How hard it is to bend.
            poissonRatio | Poisson's ratio | | 0 0.49 | How far it bulges when squashed, and narrows when stretched.
            VbdJoint.stiffness | Spring | N/m; Nm/rad | 0 1e4 | Draws it to its rest point.
            Pin.stiffness | Stiffness | N/m | | Makes the pin a spring. At inf it is hard.
            VbdJoint.damping | Damper | N s/m; N m s | 0 1e3 | Resists its motion.
            damping | Damping | | 0 1 | How soon its motion dies.
            friction | Friction | | 0 2 | Ice has 0.05, and rubber 1.
            restitution | Bounce | | 0 1 | The share of its speed that it keeps in a bounce.
            thickness | Thickness | m | 0 0.1 | It stays half of this from what it touches.
            drag | Drag | | 0 2 | How strongly the air holds and pushes it.
            lift | Lift | | 0 2 | Against that of a flat plate.
            pressure | Pressure | Pa | 0 2e3 | Inflates a closed mesh.
            tearStrain | Tears at | strain | 0.02 2 | At 0.5 it tears when half as long again, and at inf never.
            windingSpeed | Winding speed | m/s | 0.1 10 | How fast a change of length is wound in or out.
            start | Start | m | | From its own origin.
            end | End | m | | From its own origin.
            hingeAxis | Hinge axis | | | Makes every joint a hinge. Empty a field for ball joints.
            kinematic | Kinematic | | | Moves only when the game moves it.
            shape | Shape | | | The shape with which it collides.
            linkShape | Link shape | | | The shape with which a link collides.
            restCoordinate | Rest point | m; rad | -3 3 | Where the spring is slack.
            lowerLimit | Lower limit | m; rad | -3 0 | The least travel or angle. At -inf there is none.
            upperLimit | Upper limit | m; rad | 0 3 | The most travel or angle. At inf there is none.
            motorSpeed | Motor speed | m/s; rad/s | -10 10 | That at which the motor drives it.
            motorForce | Motor force | N; N m | 0 1e3 | The most that the motor gives. At 0 it is off.
            breakingForce | Breaking force | N | 10 1e6 | At inf it never breaks.
            breakingTorque | Breaking torque | N m | 1 1e5 | At inf it never breaks.
            colliding | Sides collide | | | Whether the two things that it joins collide.
            maxDistance | Roaming | m | | How far a vertex of weight 0 may stray from its place.
            backstop | Backstop | m | | How far a vertex may go behind its place.
            wind | Wind | m/s | | What cloth and ropes feel.
            gustiness | Gusts | | 0 1 | Their strength, as a share of the wind.
            gravity | Gravity | m/s^2 | | Y is up.
            floor | Floor | | | An endless floor at height 0, here and with --level. Your own game brings its own.
            sea | Sea | | | A sea at height 0, in place of any floor. Things sink through it.
            position | Position | m | | Y is up.
            rotation | Rotation | deg | | About X, Y and Z.
            scale | Scale | times | | Along its own X, Y and Z.
            chainLength | Length | m | 0.2 5 | Lays the chain anew. Between two ties, more makes it sag.
            brushSize | Brush size | pixels | 4 80 | Its radius on the screen.
            brushWeight | Brush weight | | 0 1 | At 1 a vertex is fixed, at 0 it is free, and between it is on a spring.
            VbdGlue.stiffness | Stiffness | N/m | | Of the whole patch. At inf it is as firm as the bodies.
            slideStiffness | Slide stiffness | N/m | | At 0 the two slide, and do not part.
            yieldStrain | Dents at | strain | 0.005 0.5 | Clay has 0.01. At inf it takes no dent.
            flowRate | Flow rate | per s | 0.5 1e3 | How fast a dent forms. At 1 it oozes.
            quasistatic | Quasistatic | | | It has no inertia, and takes the shape in which its loads balance.
            *
            elasticity | Elasticity | | | How it resists large strains.
            solver | Solver | | | The method that moves it.
            hardContact | Hard contact | | | Keeps it wholly out of colliders under a steady load.
            membrane | Membrane | | | The law of stretch.
            autoResolution | Auto resolution | | | Chooses the resolution by the model's shape.
            VbdSoftBodyControl.resolution | Resolution | cells | 1 24 | Along its longest side. Cost is cubic.
            resolution | Resolution | cells | 0 80 | Along its longest side. At 0 the mesh decides.
            segments | Segments | | | The number of springs. At 0 each is about 5 cm.
            selfCollision | Self-collision | | | Whether it collides with itself.
            force | Force | N | | Pushes it until it is changed.
            torque | Torque | N m | | Turns it until it is changed.
            velocity | Velocity | m/s | | That with which it starts.
            angularVelocity | Spin | rad/s | | That with which it starts.
            collisionGroups | Collision groups | bits | | One bit for each of 32 groups that it is in.
            collisionMask | Collides with | bits | | One bit for each group that it meets. At -1 it meets all.
            sleepAllowed | May sleep | | | A body at rest then costs nothing.
            sleepThreshold | Sleep threshold | | 1e-4 0.1 | The share of its size that it may stray and fall asleep.
            enabled | Enabled | | | A body that is not is frozen, and a collider lets things through.
            """;

    private static final Map<String, String> SPELLINGS = Map.of(
            "VBD",
            "VBD",
            "XPBD",
            "XPBD",
            "XPBD_DECOUPLED",
            "XPBD, decoupled",
            "STVK",
            "St. Venant-Kirchhoff",
            "NEO_HOOKEAN",
            "Neo-Hookean",
            "STABLE_NEO_HOOKEAN",
            "Stable Neo-Hookean");

    private static final Map<String, Note> NOTES = parse();
    /** Properties with no note are listed at the star. */
    private static final int OTHERS_RANK = TABLE.lines().toList().indexOf("*");

    /** A property that the table does not know gets a label from its name, and no slider. */
    static Note of(Class<?> owner, String name) {
        Note plain = new Note(OTHERS_RANK, words(name), "", 0, 0, "");
        return NOTES.getOrDefault(owner.getSimpleName() + "." + name, NOTES.getOrDefault(name, plain));
    }

    /** Makes "Young modulus" of youngModulus or of YOUNG_MODULUS. */
    static String words(String name) {
        if (SPELLINGS.containsKey(name)) {
            return SPELLINGS.get(name);
        }
        String spaced =
                name.replaceAll("([a-z])([A-Z])", "$1 $2").replace('_', ' ').toLowerCase(Locale.ROOT);
        return spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }

    /** A joint's unit may be a pair: that of one that travels, and that of one that turns. */
    Note forJoint(boolean turns) {
        List<String> units = cells(unit, ";");
        return new Note(rank, label, units.get(turns ? units.size() - 1 : 0), least, most, help);
    }

    boolean hasSlider() {
        return least < most;
    }

    /** Returns the value at a share of the slider's way. */
    float valueAt(double share) {
        double value = isLogarithmic() ? least * Math.pow(most / least, share) : least + share * (most - least);
        return Numbers.rounded(value, 2).floatValue();
    }

    double shareOf(float value) {
        double share = isLogarithmic()
                ? Math.log(Math.max(value, least) / least) / Math.log(most / least)
                : (value - least) / (most - least);
        return Math.max(0, Math.min(1, share));
    }

    /** Returns a line for the status bar. */
    String hint() {
        String range = " The slider runs from " + Numbers.format(least) + " to " + Numbers.format(most)
                + (unit.isEmpty() ? "." : " " + unit + ".");
        return label + (help.isEmpty() ? "." : ". " + help) + (hasSlider() ? range : "");
    }

    private boolean isLogarithmic() {
        return least > 0 && most / least > 50;
    }

    private static Map<String, Note> parse() {
        Map<String, Note> notes = new LinkedHashMap<>();
        TABLE.lines().forEach(line -> notes.put(cells(line, "\\|").get(0), row(notes.size(), line)));
        return notes;
    }

    private static Note row(int rank, String line) {
        List<String> cells = cells(line + "||||", "\\|");
        List<String> range = cells(cells.get(3).isEmpty() ? "0 0" : cells.get(3), " ");
        return new Note(
                rank,
                cells.get(1),
                cells.get(2),
                Numbers.parse(range.get(0)),
                Numbers.parse(range.get(1)),
                cells.get(4));
    }

    private static List<String> cells(String line, String separator) {
        return List.of(line.split(separator, -1)).stream().map(String::strip).toList();
    }
}
