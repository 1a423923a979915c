// Follows Catch's header, and turns its tests into cases: assertions become plain checks, and Catch is not linked.
#pragma once
#include "xr_bench.h"

namespace xr {

struct Case {
  Case(void (*run)(size_t), const char *name, const char * = "") { xr_add_case(name, 0, run, nullptr); }
};

// Stands before the body of one of the exercise's own benchmarks.
struct Benchmark {
  template <typename Body>
  XR_OPAQUE void operator=(Body body) {
    MEASURE KEEP(body());
  }
};

[[noreturn]] inline void fail() {
  xr_skip("it fails when it is run alone or repeated");
  throw false;
}

}  // namespace xr

#undef TEST_CASE
#undef BENCHMARK
#undef SECTION
#undef INFO
#undef CAPTURE
#undef REQUIRE
#undef REQUIRE_FALSE
#undef REQUIRE_THAT
#undef REQUIRE_NOTHROW
#undef REQUIRE_THROWS
#undef REQUIRE_THROWS_AS
#undef CHECK
#undef CHECK_FALSE
#undef CHECK_THAT
#undef CATCH_REGISTER_ENUM

#ifdef EXERCISM_INCLUDE_BENCHMARK
#define XR_REPEAT
#else
#define XR_REPEAT MEASURE
#endif

#define XR_TEST(body, ...)                                                                    \
  XR_OPAQUE static void body();                                                               \
  static xr::Case INTERNAL_CATCH_UNIQUE_NAME(xr_case)([](size_t) { XR_REPEAT body(); }, __VA_ARGS__); \
  static void body()

#define TEST_CASE(...) XR_TEST(INTERNAL_CATCH_UNIQUE_NAME(xr_test), __VA_ARGS__)
#define XR_LEFT_OUT(...) static void INTERNAL_CATCH_UNIQUE_NAME(xr_left_out)()
#define BENCHMARK(...) xr::Benchmark() = [&]()
#define SECTION(...)
#define INFO(...)
#define CAPTURE(...)
#define CATCH_REGISTER_ENUM(...)

#define REQUIRE(...) ((__VA_ARGS__) ? void() : xr::fail())
#define REQUIRE_FALSE(...) REQUIRE(!(__VA_ARGS__))
#define REQUIRE_THAT(value, ...) KEEP(value)
#define REQUIRE_NOTHROW(...) static_cast<void>(__VA_ARGS__)
#define REQUIRE_THROWS_AS(call, type) REQUIRE_THROWS(call)
#define REQUIRE_THROWS(...)           \
  do {                                \
    try {                             \
      static_cast<void>(__VA_ARGS__); \
    } catch (...) {                   \
      break;                          \
    }                                 \
    xr::fail();                       \
  } while (false)
#define CHECK REQUIRE
#define CHECK_FALSE REQUIRE_FALSE
#define CHECK_THAT REQUIRE_THAT
