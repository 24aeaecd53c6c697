package org.vbdjme.game;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.input.KeyInput;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdControl;
import org.vbdjme.game.levels.Levels;
import org.vbdjme.minie.VbdMinieState;

/** The game without its drawing: it starts levels, runs their rules, and obeys the keys that all levels share. */
final class Play extends AbstractAppState {
    private static final float SLOW_MOTION = 0.25f;

    /** The rules wait for a solver that has taken no step for so many seconds, as while its kernels compile. */
    private static final float LONGEST_STALL = 0.25f;

    final Keyboard keyboard = new Keyboard();
    final Pointer pointer;
    final OrbitCamera camera;
    final VbdAppState physics;

    private final SimpleApplication game;
    private final Spatial floor;
    private final Set<String> won = new HashSet<>();
    private @Nullable BulletAppState bullet;
    private Level level;
    private Stage stage;
    private Rules rules;
    private boolean ready;
    private boolean inMenu;
    private boolean paused;
    private boolean slow;
    private boolean statistics;
    private long lastSteps;
    private float stalled;
    private String notice = "";

    /** Attaches itself, the solver and the camera. The floor is the {@link Backdrop}'s. */
    Play(SimpleApplication game, VbdAppState physics, Spatial floor, Level first) {
        this.game = game;
        this.physics = physics;
        this.floor = floor;
        camera = new OrbitCamera(game.getCamera());
        pointer = new Pointer(game.getCamera(), camera, this::stage);
        game.getStateManager().attachAll(physics, this, camera);
        begin(first);
    }

    /** Starts a level afresh. Detaching the old scene is all that it takes to free its bodies. */
    void start(Level next) {
        pointer.letGo();
        stage.scene().removeFromParent();
        if (bullet != null) {
            List.copyOf(minie().getRigidBodyList()).forEach(minie()::remove);
        }
        // The sandbox changes these.
        VbdAppState defaults = new VbdAppState();
        physics.setSubsteps(defaults.getSubsteps());
        physics.setIterations(defaults.getIterations());
        physics.setIntegrator(defaults.getIntegrator());
        physics.setCoarseStep(defaults.isCoarseStep());
        physics.setChebyshev(defaults.getChebyshev());
        begin(next);
    }

    private void begin(Level next) {
        Node scene = next.scene().apply(game.getAssetManager());
        scene.setShadowMode(ShadowMode.CastAndReceive);
        game.getRootNode().attachChild(scene);
        Surroundings.of(scene).apply(physics, floor);
        Surroundings.of(scene).aim(camera);
        level = next;
        stage = new Stage(this, scene);
        rules = next.rules().apply(stage);
        ready = false;
        inMenu = false;
        paused = false;
        notice = "";
    }

    /** After the last level, or one of the player's own, comes the menu. */
    void startNext() {
        Levels.after(level.id()).ifPresentOrElse(this::start, this::openMenu);
    }

    /** The scene goes on behind it, with no rules. */
    void openMenu() {
        pointer.letGo();
        inMenu = true;
        paused = false;
    }

    /** Returns the game's seconds in one of the clock's. Time waits for all bodies, so they start together. */
    float pace() {
        if (paused || !ready) {
            return 0;
        }
        return slow ? SLOW_MOTION : 1;
    }

    @Override
    public void update(float tpf) {
        pointer.setEnabled(!inMenu);
        ready = ready || stage.controls().stream().allMatch(control -> control.isReady() || !control.isEnabled());
        if (Surroundings.of(stage.scene()).isSea()) {
            stage.freezeTheSunken();
        }
        long steps = physics.getStats().getSteps();
        stalled = steps == lastSteps ? stalled + tpf : 0;
        lastSteps = steps;
        if (ready && !inMenu && stalled < LONGEST_STALL) {
            stage.advance(tpf);
            rules.update(tpf);
        }
        if (isWon()) {
            won.add(level.id());
        }
        if (!inMenu) {
            obeyKeys();
        }
    }

    @Override
    public void postRender() {
        keyboard.endFrame();
        Throwable failure = physics.getFailure();
        if (failure != null) {
            throw new GameException("The solver has stopped", failure);
        }
        for (VbdControl control : stage.controls()) {
            if (control.getFailure() != null) {
                throw new GameException(control.getFailure());
            }
        }
    }

    private void obeyKeys() {
        paused ^= keyboard.wasPressed(KeyInput.KEY_P);
        slow ^= keyboard.wasPressed(KeyInput.KEY_T);
        statistics ^= keyboard.wasPressed(KeyInput.KEY_I);
        if (keyboard.wasPressed(KeyInput.KEY_V)) {
            physics.setDebugEnabled(!physics.isDebugEnabled());
        }
        if (keyboard.wasPressed(KeyInput.KEY_B)) {
            swapBackend();
        }
        boolean goingOn = stage.outcome() != null && keyboard.wasPressed(KeyInput.KEY_RETURN);
        if (keyboard.wasPressed(KeyInput.KEY_ESCAPE)) {
            openMenu();
        } else if (goingOn && isWon()) {
            startNext();
        } else if (goingOn || keyboard.wasPressed(KeyInput.KEY_R)) {
            start(level);
        } else {
            return;
        }
        // The menu must not take the same key for its own.
        keyboard.endFrame();
    }

    private void swapBackend() {
        try {
            physics.setBackend(physics.getActiveBackend() == Backend.JAVA ? Backend.OPENCL : Backend.JAVA);
        } catch (IllegalStateException e) {
            notice = "There is no OpenCL device, so Java goes on solving.";
        }
    }

    /** Minie starts when a level first asks for it. */
    PhysicsSpace minie() {
        if (bullet == null) {
            NativeLibrary.setStartupMessageEnabled(false);
            bullet = new BulletAppState();
            game.getStateManager().attachAll(bullet, new VbdMinieState());
        }
        return bullet.getPhysicsSpace();
    }

    Level level() {
        return level;
    }

    Stage stage() {
        return stage;
    }

    Rules rules() {
        return rules;
    }

    boolean isWon() {
        Outcome outcome = stage.outcome();
        return outcome != null && outcome.won();
    }

    boolean hasEverWon(Level some) {
        return won.contains(some.id());
    }

    boolean isInMenu() {
        return inMenu;
    }

    boolean isPaused() {
        return paused;
    }

    boolean isSlow() {
        return slow;
    }

    boolean showsStatistics() {
        return statistics;
    }

    /** Returns why nothing is happening, or "". */
    String notice() {
        return stalled < LONGEST_STALL ? notice : "Waiting for the solver...";
    }
}
