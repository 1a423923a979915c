/* What a C or C++ benchmark is written with. */
#ifndef XR_BENCH_H
#define XR_BENCH_H

#include <stddef.h>

/* A case is not optimised, so the solution, which is, can neither be inlined into it nor see its constants. */
#ifdef __clang__
#define XR_OPAQUE __attribute__((optnone, noinline))
#else
#define XR_OPAQUE __attribute__((optimize("O0"), noipa))
#endif

void xr_add_case(const char *name, int is_sized, void (*run)(size_t size), const void *detail);
/* The `detail` of the running case. */
const void *xr_detail(void);
/* Ends the batch that is being timed. Returns the number of calls in the next, or 0 when the time is up. */
long xr_next_batch(void);
/* Voids the running job. */
void xr_skip(const char *reason);

#define XR_CASE(function, name, is_sized, size)                                                     \
  XR_OPAQUE static void function(size_t);                                                           \
  __attribute__((constructor)) static void function##_add(void) { xr_add_case(name, is_sized, function, NULL); } \
  static void function(size_t size)

#define BENCH(name) XR_CASE(xr_case_##name, #name, 0, xr_no_size)
#define BENCH_SIZED(name, size) XR_CASE(xr_case_##name, #name, 1, size)

/* Repeats and times the statement that follows. */
#define MEASURE for (long xr_left = 0; xr_left > 0 || (xr_left = xr_next_batch()) > 0; xr_left--)

/* Uses a value, so that the call that made it is not dropped. */
#ifdef __cplusplus
#define XR_HOLDER(...) auto &&
#else
#define XR_HOLDER(...) __typeof__(__VA_ARGS__)
#endif
#define KEEP(...)                                          \
  do {                                                     \
    XR_HOLDER(__VA_ARGS__) xr_value = (__VA_ARGS__);       \
    __asm__ __volatile__("" : : "r"(&xr_value) : "memory"); \
  } while (0)

#endif
