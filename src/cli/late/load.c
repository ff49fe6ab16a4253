/* Most integrals never call FLINT, and loading it takes far longer than they do. So on x86-64 Linux the program calls
 * it, GMP, MPFR, libm and libedit through stubs that load a library when one of its functions is first called.
 * stubs.cmake writes those; whatever has no stub is linked as usual. */
#include <dlfcn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_IO = 4 };

/* A stub jumps to `address`, or while that is NULL to an entry below, with the slot in r11. */
typedef struct {
    _Atomic(void *) address;
    char texts[]; /* the function's name, the library's soname and its path, each with a NUL */
} Slot;

void *late_resolve(Slot *slot);

__attribute__((used)) void *late_resolve(Slot *slot) {
    const char *name = slot->texts, *soname = name + strlen(name) + 1, *path = soname + strlen(soname) + 1;
    void *library = dlopen(soname, RTLD_LAZY);
    library = library ? library : dlopen(path, RTLD_LAZY);
    void *address = library ? dlsym(library, name) : NULL;
    if (!address) {
        fprintf(stderr, "intrules: cannot load %s: %s\n", name, dlerror());
        _Exit(EXIT_IO);
    }
    atomic_store(&slot->address, address);
    return address;
}

#if defined(__x86_64__)
/* Keeps all the registers that carry arguments. */
__asm__(".pushsection .text\n"
        ".macro late_entry vector, move\n"
        ".globl late_entry_\\vector\n"
        ".hidden late_entry_\\vector\n"
        "late_entry_\\vector:\n"
        "    .irp register, rdi, rsi, rdx, rcx, r8, r9, rax\n"
        "    push %\\register\n"
        "    .endr\n"
        "    sub $512, %rsp\n"
        "    .irp n, 0, 1, 2, 3, 4, 5, 6, 7\n"
        "    \\move %\\vector\\n, 64*\\n(%rsp)\n"
        "    .endr\n"
        "    mov %r11, %rdi\n"
        "    call late_resolve\n"
        "    mov %rax, %r11\n"
        "    .irp n, 0, 1, 2, 3, 4, 5, 6, 7\n"
        "    \\move 64*\\n(%rsp), %\\vector\\n\n"
        "    .endr\n"
        "    add $512, %rsp\n"
        "    .irp register, rax, r9, r8, rcx, rdx, rsi, rdi\n"
        "    pop %\\register\n"
        "    .endr\n"
        "    jmp *%r11\n"
        ".endm\n"
        "late_entry xmm, movups\n"
        "late_entry ymm, vmovups\n"
        "late_entry zmm, vmovups\n"
        ".popsection\n");
#endif
