#!/bin/sh
# Builds signals.c for the two kinds of Linux that JOCL runs on. The results are committed, so that any system can build
# a jar that serves them. On Debian for x86-64 this needs gcc, gcc-aarch64-linux-gnu and libc6-dev-arm64-cross.
set -eu
cd "$(dirname "$0")"

# With no C library named, the symbols are the process's own, whatever its version.
build() {
    "$1-linux-gnu-gcc" -Os -s -Wall -Werror -shared -fPIC -nostdlib -fno-stack-protector -fvisibility=hidden \
        -Wl,-z,noexecstack,-z,norelro,-z,noseparate-code,--build-id=none \
        -o "../resources/org/vbdjme/backend/opencl/signals-$2.so" signals.c
    chmod -x "../resources/org/vbdjme/backend/opencl/signals-$2.so"
}

build x86_64 amd64
build aarch64 aarch64
