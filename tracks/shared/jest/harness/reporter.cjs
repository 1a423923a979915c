const emit = require('./emit.cjs');

/** Reports what happens outside the tests: a file that does not load, and the end of the run. */
module.exports = class Reporter {
  onTestResult(_test, { testExecError, failureMessage }) {
    if (testExecError) emit({ type: 'broken-file', message: failureMessage || testExecError.message });
    if (failureMessage) process.stderr.write(`${failureMessage}\n`);
  }

  onRunComplete(_contexts, { numPassedTests, numFailedTests, numPendingTests }) {
    process.stderr.write(`${numPassedTests} passed, ${numFailedTests} failed, ${numPendingTests} skipped\n`);
    emit({ type: 'end' });
  }
};
