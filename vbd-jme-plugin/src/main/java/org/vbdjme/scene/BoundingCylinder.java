package org.vbdjme.scene;

import com.jme3.math.Vector3f;

/** The tightest cylinder around a mesh that has a given axis. */
record BoundingCylinder(Vector3f center, Vector3f axis, float halfHeight, float radius) {
    static BoundingCylinder around(PointCloud cloud, Vector3f pointOnAxis, Vector3f axis) {
        PointCloud.Span span = cloud.span(axis);
        Vector3f center = axis.mult(span.middle() - axis.dot(pointOnAxis)).addLocal(pointOnAxis);
        BoundingCylinder line = new BoundingCylinder(center, axis, span.half(), 0);
        return new BoundingCylinder(center, axis, span.half(), cloud.maxOverVertices(line::distanceFromAxis));
    }

    float distanceFromAxis(Vector3f point) {
        return point.subtract(center).crossLocal(axis).length();
    }

    /** Returns how far a point inside is from the nearer end. */
    float depth(Vector3f point) {
        return halfHeight - Math.abs(point.subtract(center).dot(axis));
    }

    /** Returns how far a point inside is from the surface. */
    float distance(Vector3f point) {
        return Math.min(depth(point), radius - distanceFromAxis(point));
    }
}
