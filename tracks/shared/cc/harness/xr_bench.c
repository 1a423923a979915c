/* Lists cases and yields samples, as src/adapter/bench.ts describes. It is compiled as C or as C++. */
#if !defined(__cplusplus) && !defined(__APPLE__)
#define _POSIX_C_SOURCE 200809L
#endif
#include "xr_bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __cplusplus
#include <exception>
#endif

#define QUICK_NS 5000000

typedef struct {
  const char *name;
  int is_sized;
  void (*run)(size_t size);
  const void *detail;
} Case;

static Case *cases;
static size_t case_count;
static FILE *report;
static struct {
  const Case *running;
  long long allowed_ns, spent_ns, batch_start;
  long calls;
  int is_skipped;
} job;

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

void xr_add_case(const char *name, int is_sized, void (*run)(size_t), const void *detail) {
  const Case added = {name, is_sized, run, detail};
  cases = (Case *)realloc(cases, (case_count + 1) * sizeof added);
  cases[case_count++] = added;
}

const void *xr_detail(void) { return job.running->detail; }

long xr_next_batch(void) {
  if (job.calls == 0) {
    job.calls = 1;
  } else {
    const long long took = now() - job.batch_start;
    fprintf(report, "sample %ld %lld\n", job.calls, took);
    job.spent_ns += took;
    /* A quick case always gets a second call, which shows whether it can be repeated. */
    const int owes_repeat = job.spent_ns == took && took < QUICK_NS;
    if (job.is_skipped || (job.spent_ns >= job.allowed_ns && !owes_repeat)) return 0;
    if (took < job.allowed_ns / 20) job.calls *= 2;
  }
  job.batch_start = now();
  return job.calls;
}

static void write_line(const char *start, const char *text) {
  fputs(start, report);
  for (; *text; text++) fputc(*text == '\n' ? ' ' : *text, report);
  fputc('\n', report);
  fflush(report);
}

void xr_skip(const char *reason) {
  if (!job.is_skipped) write_line("skip ", reason);
  job.is_skipped = 1;
}

static void run_job(size_t size) {
#ifdef __cplusplus
  try {
    job.running->run(size);
  } catch (const std::exception &error) {
    xr_skip(error.what());
  } catch (...) {
    xr_skip("it throws an exception");
  }
#else
  job.running->run(size);
#endif
  if (job.calls == 0) xr_skip("it has no MEASURE statement");
}

int main(void) {
  FILE *jobs = fopen(getenv("XR_BENCH_JOBS"), "r");
  report = fopen(getenv("XR_BENCH_REPORT"), "w");
  const char *mode = getenv("XR_BENCH_MODE");
  const int shows_output = mode && strcmp(mode, "output") == 0;
  if (!jobs || !report) return 1;
  if (!shows_output && !(freopen("/dev/null", "w", stdout) && freopen("/dev/null", "w", stderr))) return 1;
  for (size_t i = 0; i < case_count; i++) write_line(cases[i].is_sized ? "case sized " : "case plain ", cases[i].name);

  size_t index, size;
  double allowed_ns;
  while (fscanf(jobs, "%zu %zu %lf", &index, &size, &allowed_ns) == 3 && index < case_count) {
    job.running = &cases[index];
    job.allowed_ns = (long long)allowed_ns;
    job.spent_ns = job.calls = job.is_skipped = 0;
    write_line("start", "");
    run_job(size);
    write_line("end", "");
  }
  return 0;
}
