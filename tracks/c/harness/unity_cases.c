/* Makes a case of each test in XR_TEST_FILE, by running its main with a RUN_TEST that only takes note. */
#include "xr_bench.h"

#define main xr_note_tests
#define UnityDefaultTestRun xr_note_test
#include XR_TEST_FILE
#undef UnityDefaultTestRun
#undef main

void UnityDefaultTestRun(UnityTestFunction test, const char *name, const int line);

static void xr_repeat_test(void) {
  const UnityTestFunction test = (UnityTestFunction)xr_detail();
  MEASURE {
    test();
    tearDown();
    setUp();
  }
}

static void xr_time_test(size_t size) {
  const unsigned long failures = Unity.TestFailures;
  UnityDefaultTestRun(xr_repeat_test, "", 0);
  if (Unity.TestFailures != failures) xr_skip("it fails when it is run alone or repeated");
}

void xr_note_test(UnityTestFunction test, const char *name, const int line) {
  xr_add_case(name, 0, xr_time_test, (const void *)test);
}

__attribute__((constructor)) static void xr_add_tests(void) { xr_note_tests(); }
