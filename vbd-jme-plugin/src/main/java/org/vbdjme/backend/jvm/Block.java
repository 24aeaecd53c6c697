package org.vbdjme.backend.jvm;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Packed;

/** The quadratic model of an energy about one point: a force, a symmetric 3x3 Hessian and the value. */
final class Block {
    /** Rounding can cancel a pivot of a very lopsided block. None goes below this share of its diagonal. */
    static final float LEAST_PIVOT = 1e-6f;

    final Vector3f force = new Vector3f();
    float xx, xy, xz, yy, yz, zz;
    float energy;

    Block clear() {
        force.zero();
        xx = xy = xz = yy = yz = zz = energy = 0;
        return this;
    }

    Block set(Block other) {
        force.set(other.force);
        xx = other.xx;
        xy = other.xy;
        xz = other.xz;
        yy = other.yy;
        yz = other.yz;
        zz = other.zz;
        energy = other.energy;
        return this;
    }

    /** Adds the block of a point that moves {@code weight} times as far as this one. */
    Block add(Block other, float weight) {
        return add(other, weight, weight * weight);
    }

    /** Adds one multiple of a block's force, and another of its Hessian. */
    Block add(Block other, float weight, float square) {
        force.addLocal(weight * other.force.x, weight * other.force.y, weight * other.force.z);
        addHessian(
                square * other.xx,
                square * other.xy,
                square * other.xz,
                square * other.yy,
                square * other.yz,
                square * other.zz);
        energy += other.energy;
        return this;
    }

    /** Reads a force and three columns, of four numbers each. */
    Block read(float[] array, int at) {
        force.set(array[at], array[at + 1], array[at + 2]);
        xx = array[at + 4];
        xy = array[at + 5];
        xz = array[at + 6];
        yy = array[at + 9];
        yz = array[at + 10];
        zz = array[at + 14];
        return this;
    }

    /** Writes as much as {@link #read} needs. */
    void write(float[] array, int at) {
        Packed.store(array, at, force);
        array[at + 4] = xx;
        array[at + 5] = xy;
        array[at + 6] = xz;
        array[at + 9] = yy;
        array[at + 10] = yz;
        array[at + 14] = zz;
    }

    /** Takes the same quadratic about a point that has moved. Its energy is counted from the old point. */
    Block shift(Vector3f move, Vector3f scratch) {
        energy = move.dot(times(move, scratch)) / 2 - move.dot(force);
        force.subtractLocal(scratch);
        return this;
    }

    boolean isStiff() {
        return xx + yy + zz > 0;
    }

    /** Adds {@code identity} I + {@code outer} v v^T to the Hessian. */
    void stiffen(float identity, float outer, Vector3f v) {
        stiffen(identity, outer, v.x, v.y, v.z);
    }

    void stiffen(float identity, float outer, float vx, float vy, float vz) {
        float x = outer * vx, y = outer * vy, z = outer * vz;
        addHessian(x * vx + identity, x * vy, x * vz, y * vy + identity, y * vz, z * vz + identity);
    }

    void addHessian(float dxx, float dxy, float dxz, float dyy, float dyz, float dzz) {
        xx += dxx;
        xy += dxy;
        xz += dxz;
        yy += dyy;
        yz += dyz;
        zz += dzz;
    }

    Vector3f times(Vector3f v, Vector3f store) {
        return store.set(
                xx * v.x + xy * v.y + xz * v.z, xy * v.x + yy * v.y + yz * v.z, xz * v.x + yz * v.y + zz * v.z);
    }

    /** Solves by L D L^T. Unlike a determinant, its numbers stay in a float's range whatever the units. */
    Vector3f solve(Vector3f b, Vector3f store) {
        float overX = 1 / xx, yx = xy * overX, zx = xz * overX;
        float overY = 1 / atLeast(yy - yx * xy, LEAST_PIVOT * yy);
        float coupling = yz - zx * xy, zy = coupling * overY;
        float pivotZ = atLeast(zz - zx * xz - zy * coupling, LEAST_PIVOT * zz);
        float reducedY = b.y - yx * b.x;
        float z = (b.z - zx * b.x - zy * reducedY) / pivotZ;
        float y = reducedY * overY - zy * z;
        return store.set(b.x * overX - yx * y - zx * z, y, z);
    }

    static float atLeast(float value, float floor) {
        return value > floor ? value : floor;
    }
}
