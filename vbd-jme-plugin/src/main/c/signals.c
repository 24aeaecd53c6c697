// The native half of SignalHandlers.java, which says why it exists. Run build.sh after a change.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

// None of these reads JNI's arguments. The Java class's lock guards them.
#define NATIVE(name) __attribute__((visibility("default"))) void Java_org_vbdjme_backend_opencl_SignalHandlers_##name

enum { SIGNALS = 32, MOST_LLVMS = 8 };

static struct sigaction kept[SIGNALS];

typedef struct {
    const char *paths[MOST_LLVMS];
    int count;
} Llvms;

static int note_llvm(struct dl_phdr_info *library, size_t size, void *found) {
    Llvms *llvms = found;
    if (strstr(library->dlpi_name, "/libLLVM")) {
        llvms->paths[llvms->count++] = library->dlpi_name;
    }
    return llvms->count == MOST_LLVMS;
}

static void *library_of(const struct sigaction *action) {
    Dl_info info;
    return dladdr((void *)action->sa_sigaction, &info) ? info.dli_fbase : NULL;
}

// LLVM installs its handlers once, at a moment of its choosing. This makes that moment now, in a child that shares our
// memory and not our handlers: LLVM notes that it is done, and the JVM is never without its own.
static void disarm(const char *path) {
    void *llvm = dlopen(path, RTLD_LAZY | RTLD_NOLOAD);
    if (!llvm) {
        return;
    }
    void (*install_handlers)(void) = dlsym(llvm, "LLVMEnablePrettyStackTrace");
    if (install_handlers) {
        pid_t child = vfork();
        if (child == 0) {
            install_handlers();
            _exit(0);
        }
        if (child > 0) {
            waitpid(child, NULL, 0);
        }
        // This does nothing, unless a sandbox has refused the child or given it memory of its own.
        install_handlers();
    }
    dlclose(llvm);
}

NATIVE(save)(void) {
    for (int number = 1; number < SIGNALS; number++) {
        sigaction(number, NULL, &kept[number]);
    }
}

NATIVE(restore)(void) {
    Llvms llvms = {.count = 0};
    dl_iterate_phdr(note_llvm, &llvms);
    for (int i = 0; i < llvms.count; i++) {
        disarm(llvms.paths[i]);
    }
    // Compiled Java raises this in its normal course, so it cannot wait its turn.
    sigaction(SIGSEGV, &kept[SIGSEGV], NULL);
    void *jvm = library_of(&kept[SIGSEGV]);
    for (int number = 1; number < SIGNALS; number++) {
        struct sigaction now;
        // A handler that the game has meanwhile set through the JVM stays.
        if (sigaction(number, NULL, &now) == 0 && now.sa_sigaction != kept[number].sa_sigaction
                && (!jvm || library_of(&now) != jvm)) {
            sigaction(number, &kept[number], NULL);
        }
    }
}
