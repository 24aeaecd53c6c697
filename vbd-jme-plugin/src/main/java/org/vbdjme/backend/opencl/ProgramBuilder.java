package org.vbdjme.backend.opencl;

import static org.vbdjme.backend.opencl.Session.check;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/** Builds programs for one device: from a cached binary if the driver takes it, and otherwise from their source. */
final class ProgramBuilder {
    private static final String OPTIONS = "-cl-std=CL1.2 -cl-denorms-are-zero -w";

    private final Device device;
    private final cl_context context;

    ProgramBuilder(Device device, cl_context context) {
        this.device = device;
        this.context = context;
    }

    /** Returns a program that is the caller's to release. */
    cl_program build(String source, @Nullable BinaryCache cache) {
        if (cache == null) {
            return compile(source);
        }
        String key = keyOf(source);
        byte[] cached = cache.load(key);
        cl_program program = cached == null ? null : revive(cached);
        if (program == null) {
            program = compile(source);
            byte[] binary = binaryOf(program);
            if (binary != null) {
                cache.store(key, binary);
            }
        }
        return program;
    }

    /** Returns all that a binary depends on. */
    String keyOf(String source) {
        return String.join("\n", device.identity(), OPTIONS, source);
    }

    private cl_program compile(String source) {
        int[] status = new int[1];
        cl_program program = CL.clCreateProgramWithSource(context, 1, new String[] {source}, null, status);
        check(status[0], "read the kernels");
        int outcome = link(program);
        if (outcome != CL.CL_SUCCESS) {
            String log = logOf(program);
            CL.clReleaseProgram(program);
            throw new IllegalStateException(
                    "the kernels do not compile (" + CL.stringFor_errorCode(outcome) + "): " + log);
        }
        return program;
    }

    private @Nullable cl_program revive(byte[] binary) {
        int[] status = new int[1];
        cl_program program;
        try {
            program = CL.clCreateProgramWithBinary(
                    context,
                    1,
                    new cl_device_id[] {device.id},
                    new long[] {binary.length},
                    new byte[][] {binary},
                    null,
                    status);
        } catch (CLException refused) {
            return null;
        }
        if (status[0] != CL.CL_SUCCESS) {
            return null;
        }
        if (link(program) != CL.CL_SUCCESS) {
            CL.clReleaseProgram(program);
            return null;
        }
        return program;
    }

    private static int link(cl_program program) {
        try {
            return CL.clBuildProgram(program, 0, null, OPTIONS, null, null);
        } catch (CLException e) {
            return e.getStatus();
        }
    }

    /** Returns null if the driver gives none. */
    private static byte @Nullable [] binaryOf(cl_program program) {
        try {
            // A driver may compile again to answer, and a pinned array would hold up the collector meanwhile.
            ByteBuffer answer = ByteBuffer.allocateDirect(Long.BYTES).order(ByteOrder.nativeOrder());
            CL.clGetProgramInfo(program, CL.CL_PROGRAM_BINARY_SIZES, Sizeof.size_t, Pointer.to(answer), null);
            long size = answer.getLong(0);
            if (size <= 0 || size >= Integer.MAX_VALUE) {
                return null;
            }
            byte[] binary = new byte[(int) size];
            Pointer binaries = Pointer.to(Pointer.to(binary));
            int status = CL.clGetProgramInfo(program, CL.CL_PROGRAM_BINARIES, Sizeof.POINTER, binaries, null);
            return status == CL.CL_SUCCESS ? binary : null;
        } catch (CLException refused) {
            return null;
        }
    }

    private String logOf(cl_program program) {
        long[] size = new long[1];
        CL.clGetProgramBuildInfo(program, device.id, CL.CL_PROGRAM_BUILD_LOG, 0, null, size);
        byte[] log = new byte[(int) size[0] + 1];
        CL.clGetProgramBuildInfo(program, device.id, CL.CL_PROGRAM_BUILD_LOG, log.length, Pointer.to(log), null);
        return new String(log, StandardCharsets.UTF_8).trim();
    }
}
