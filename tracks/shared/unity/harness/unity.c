/* Stands in for the exercise's unity.c, which it includes, and reports each test as it starts and ends. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include "../../events/harness/events.h"

static char xr_line[8192];
static size_t xr_line_length;

/* Unity's own words are kept apart from whatever the solution prints. */
int xr_collect(int character);
int xr_collect(int character) {
  if (xr_line_length < sizeof xr_line - 1) xr_line[xr_line_length++] = (char)character;
  return character;
}

#undef UNITY_OUTPUT_COLOR
#define UNITY_OUTPUT_CHAR xr_collect
#define UnityDefaultTestRun xr_run_in_unity
#include XR_REAL_UNITY
#undef UnityDefaultTestRun

void UnityDefaultTestRun(UnityTestFunction test, const char *name, const int line);
void UnityDefaultTestRun(UnityTestFunction test, const char *name, const int line) {
  const unsigned long failures = Unity.TestFailures;
  const unsigned long ignores = Unity.TestIgnores;
  xr_test_started(name);
  xr_line_length = 0;
  xr_run_in_unity(test, name, line);
  while (xr_line_length > 0 && xr_line[xr_line_length - 1] == '\n') xr_line_length--;
  xr_line[xr_line_length] = '\0';
  if (Unity.TestFailures != failures) xr_test_ended(name, "fail", xr_line);
  else xr_test_ended(name, Unity.TestIgnores != ignores ? "skip" : "pass", "");
}
