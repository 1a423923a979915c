// A reporter for Catch 2 and 3, compiled after Catch's own implementation.
#include "../../shared/events/harness/events.h"

namespace xr {

#if CATCH_VERSION_MAJOR >= 3
using Base = Catch::StreamingReporterBase;
#else
struct Reporter;
using Base = Catch::StreamingReporterBase<Reporter>;
#endif

struct Reporter : Base {
  using Base::Base;

  static std::string getDescription() { return "Reports each test to xr"; }

  void testCaseStarting(Catch::TestCaseInfo const &test) override {
    Base::testCaseStarting(test);
    failures.clear();
    threw = false;
    xr_test_started(test.name.c_str());
  }

#if CATCH_VERSION_MAJOR >= 3
  void assertionEnded(Catch::AssertionStats const &stats) override { record(stats); }
#else
  void assertionStarting(Catch::AssertionInfo const &) override {}
  bool assertionEnded(Catch::AssertionStats const &stats) override {
    record(stats);
    return true;
  }
#endif

  void testCaseEnded(Catch::TestCaseStats const &stats) override {
    std::cout.flush();
    const char *failure = threw ? "error" : "fail";
    const char *status = stats.totals.testCases.passed > 0 ? "pass" : failure;
    xr_test_ended(currentTestCaseInfo->name.c_str(), status, failures.c_str());
    Base::testCaseEnded(stats);
  }

 private:
  std::string failures;
  bool threw = false;

  void record(Catch::AssertionStats const &stats) {
    Catch::AssertionResult const &result = stats.assertionResult;
    if (result.isOk()) return;
    const bool unexpected = result.getResultType() == Catch::ResultWas::ThrewException;
    threw = threw || unexpected;

    std::ostringstream text;
    if (!failures.empty()) text << "\n\n";
    text << result.getSourceInfo().file << ':' << result.getSourceInfo().line << ": ";
    text << result.getExpressionInMacro();
    if (result.hasExpandedExpression()) text << "\nwith expansion: " << result.getExpandedExpression();
    if (result.getResultType() == Catch::ResultWas::DidntThrowException) text << "\nNo exception was thrown.";
    if (unexpected) text << "\nUnexpected exception:";
    for (auto const &info : stats.infoMessages) text << '\n' << info.message;
    failures += text.str();
  }
};

CATCH_REGISTER_REPORTER("xr", Reporter)

}  // namespace xr
