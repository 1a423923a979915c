/* Writes the events that ../events.ts reads. Valid as C99 and as C++. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static FILE *xr_events;
static clock_t xr_started;

static void xr_open_events(void) {
  if (xr_events) return;
  const char *path = getenv("XR_EVENTS");
  xr_events = fopen(path ? path : "/dev/null", "a");
  if (!xr_events) abort();
  /* One unbuffered stream keeps the solution's output in order, and a crash loses none of it. */
  fflush(stdout);
  setvbuf(stdout, NULL, _IONBF, 0);
  dup2(STDOUT_FILENO, STDERR_FILENO);
}

static void xr_write_field(const char *key, const char *value) {
  fprintf(xr_events, ",\"%s\":\"", key);
  for (; *value; value++) {
    unsigned char byte = (unsigned char)*value;
    if (byte < ' ' || byte == '"' || byte == '\\') fprintf(xr_events, "\\u%04x", byte);
    else fputc(byte, xr_events);
  }
  fputc('"', xr_events);
}

static void xr_write_event(const char *event, const char *name, const char *message) {
  xr_open_events();
  fprintf(xr_events, "{\"event\":\"%s\"", event);
  xr_write_field("name", name);
  xr_write_field("message", message);
  /* Processor time, which is the only clock in plain C99. */
  fprintf(xr_events, ",\"millis\":%ld}\n", (long)((clock() - xr_started) / (CLOCKS_PER_SEC / 1000)));
  fflush(xr_events);
}

static void xr_test_started(const char *name) {
  xr_started = clock();
  xr_write_event("start", name, "");
  printf("=== start: %s\n", name);
}

/* The status is pass, fail, error or skip. */
static void xr_test_ended(const char *name, const char *status, const char *message) {
  xr_write_event(status, name, message);
  printf("=== %s: %s\n%s%s", status, name, message, *message ? "\n" : "");
}
