package org.vbdjme.backend;

/**
 * What a step moved between the host and a device.
 *
 * @param uploadedBytes to the device
 * @param downloadedBytes from it
 * @param uploadNanos the time before the first launch
 * @param downloadNanos the time after the last kernel
 */
public record Traffic(long uploadedBytes, long downloadedBytes, long uploadNanos, long downloadNanos) {
    /** Of a step that used no device. */
    public static final Traffic NONE = new Traffic(0, 0, 0, 0);
}
