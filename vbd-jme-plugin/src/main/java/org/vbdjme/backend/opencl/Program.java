package org.vbdjme.backend.opencl;

import static org.vbdjme.backend.opencl.Session.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Phase;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.RotationStencils;

/** The files of kernels/, compiled in one launch shape. */
final class Program {
    /** Each may use those before it. */
    static final List<String> FILES = List.of(
            "shape",
            "packed_body",
            "slice",
            "team",
            "pass",
            "block",
            "rotation",
            "elastic",
            "stress",
            "membrane",
            "bending",
            "air",
            "contact",
            "lone_contact",
            "holds",
            "xpbd",
            "plastic",
            "sweep",
            "layer",
            "rigid",
            "predict",
            "detect",
            "closest",
            "press",
            "meet",
            "remember",
            "transfer",
            "guard",
            "coarse",
            "band",
            "galerkin",
            "balance",
            "joint",
            "linkage",
            "island",
            "finish",
            "accelerate",
            "launch");

    /** The entry points of launch.cl. */
    enum Entry {
        STEP_ISLANDS,
        VISIT_PACKETS,
        PREDICT_BODIES,
        BLOW_BODIES,
        BEND_BODIES,
        PROJECT_BODIES,
        LAYER_BODIES,
        MEET_ISLANDS,
        PRESS_ISLANDS,
        OPEN_LEVELS,
        LINK_ISLANDS,
        SOLVE_ISLANDS,
        MOVE_ISLANDS,
        REMEMBER_ISLANDS,
        ACCELERATE_BODIES,
        FINISH_BODIES;

        String kernelName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int LARGEST_TEAM = 128;
    private static final int MOST_SHARERS = 4;

    final Device.Shape shape;

    private final Session session;
    private final int team;
    private final Map<Entry, cl_kernel> kernels = new EnumMap<>(Entry.class);
    private final int[] argument = new int[1];
    private final Pointer argumentPointer = Pointer.to(argument);
    private final long[] globalSize = new long[1];
    private final long[] localSize = new long[1];

    private Program(Session session, Device.Shape shape, int team, @Nullable BinaryCache cache) {
        this.session = session;
        this.shape = shape;
        this.team = team;
        cl_program program = session.context.program(Faults.injected.source(source()), cache);
        for (Entry entry : Entry.values()) {
            if ((entry == Entry.STEP_ISLANDS) == (shape == Device.Shape.LANES)) {
                String name = entry.kernelName();
                kernels.put(
                        entry,
                        session.create(
                                "find " + name,
                                status -> CL.clCreateKernel(program, name, status),
                                CL::clReleaseKernel));
            }
        }
    }

    /** Compiles with the largest work-groups that the device can run. Only a compiled kernel knows its limit. */
    static Program build(Session session, Device.Shape shape, @Nullable BinaryCache cache) {
        if (shape == Device.Shape.LANES) {
            return new Program(session, shape, 1, cache);
        }
        long limit = session.device.number(CL.CL_DEVICE_MAX_WORK_GROUP_SIZE);
        for (int team = Integer.highestOneBit((int) Math.min(LARGEST_TEAM, limit)); team >= Layout.PACKET; team /= 2) {
            Program program = new Program(session, shape, team, cache);
            if (program.fits()) {
                return program;
            }
        }
        throw new IllegalStateException("its work-groups cannot hold " + Layout.PACKET + " work-items");
    }

    /** Gives every kernel the buffers that are its first arguments. */
    void bind(DeviceBuffer... buffers) {
        for (cl_kernel kernel : kernels.values()) {
            for (int i = 0; i < buffers.length; i++) {
                check(CL.clSetKernelArg(kernel, i, Sizeof.cl_mem, Pointer.to(buffers[i].memory())), "bind a buffer");
            }
        }
    }

    /** Queues some work-groups, with the arguments that follow the four buffers. */
    void launch(Entry entry, int groups, int... arguments) {
        cl_kernel kernel = Objects.requireNonNull(kernels.get(entry));
        for (int i = 0; i < arguments.length; i++) {
            argument[0] = arguments[i];
            check(CL.clSetKernelArg(kernel, 4 + i, Sizeof.cl_int, argumentPointer), "set an argument");
        }
        localSize[0] = groupSize(entry);
        globalSize[0] = groups * localSize[0];
        DriverThread.proceed();
        check(
                CL.clEnqueueNDRangeKernel(session.queue, kernel, 1, null, globalSize, localSize, 0, null, null),
                "launch a kernel");
    }

    private int groupSize(Entry entry) {
        return switch (entry) {
            case VISIT_PACKETS -> Math.min(team, MOST_SHARERS * Layout.PACKET);
            case LINK_ISLANDS -> 1;
            default -> team;
        };
    }

    private boolean fits() {
        long[] limit = new long[1];
        return kernels.entrySet().stream().allMatch(kernel -> {
            check(
                    CL.clGetKernelWorkGroupInfo(
                            kernel.getValue(),
                            session.device.id,
                            CL.CL_KERNEL_WORK_GROUP_SIZE,
                            Sizeof.size_t,
                            Pointer.to(limit),
                            null),
                    "ask a kernel's limit");
            return limit[0] >= groupSize(kernel.getKey());
        });
    }

    private String source() {
        StringBuilder source = new StringBuilder();
        define(source, "CPU_SHAPE", shape == Device.Shape.LANES ? 1 : 0);
        define(source, "TEAM", team);
        define(source, "SHARERS", groupSize(Entry.VISIT_PACKETS) / Layout.PACKET);
        define(source, "CORNERS", CoarseLevel.CORNERS);
        define(source, "SAMPLES", RotationStencils.SAMPLES);
        define(source, "CACHE_WORDS", Roster.CACHE_WORDS);
        define(source, "BOARD_SIZE", Roster.BOARD_SIZE);
        Layout.constants().forEach((name, value) -> define(source, name, value));
        for (Phase phase : Phase.values()) {
            define(source, "PHASE_" + phase, phase.ordinal());
        }
        StringBuilder fields = new StringBuilder();
        for (Field field : Field.ALL) {
            fields.append(" FIELD(" + field.name().toLowerCase(Locale.ROOT)
                    + (field.isState() ? ", state, " : ", pool, ") + field.ordinal() + ")");
        }
        StringBuilder lists = new StringBuilder();
        for (MeetingList list : MeetingList.ALL) {
            lists.append(" LIST(" + list.name().toLowerCase(Locale.ROOT)
                    + (list.isInput() ? ", frame, " : ", scratch, ") + list.ordinal() + ")");
        }
        define(source, "LISTS", lists);
        define(source, "LIST_COUNT", MeetingList.ALL.length);
        define(source, "FIELDS", fields);
        define(source, "FIELD_COUNT", Field.ALL.length);
        for (String file : FILES) {
            source.append("#line 1 \"" + file + ".cl\"\n").append(read(file));
        }
        return source.toString();
    }

    private static void define(StringBuilder source, String name, Object value) {
        source.append("#define " + name + " " + value + (value instanceof Float ? "f\n" : "\n"));
    }

    private static String read(String file) {
        try (InputStream in = Program.class.getResourceAsStream("/org/vbdjme/kernels/" + file + ".cl")) {
            if (in == null) {
                throw new IllegalStateException(file + ".cl is missing from the jar");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
