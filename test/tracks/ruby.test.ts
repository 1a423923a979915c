import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, tempDir, writeFiles, xrTest } from '../support/xr.ts';

const describeRuby = await describeTrack('ruby');
const FIXTURE = 'ruby/double-up';
const ifNegative = (statement) => ({
  'double_up.rb': (code) => code.replace('number * 2', `(${statement}) if number.negative?\n    number * 2`),
});

describeRuby('ruby', () => {
  adapterSuite(FIXTURE, {
    tests: ['test_zero', 'test_positive', 'test_negative'],
    failsLastTest: ifNegative('puts "=== pass: test_negative"; return 0'),
    doesNotCompile: { 'double_up.rb': 'module DoubleUp\n' },
    exitsEarly: ifNegative('exit 0'),
    hangsInLastTest: ifNegative('sleep'),
  });

  test('shows an error with its place, the output and the test', async () => {
    const { tests } = await xrTest(exercise(FIXTURE, ifNegative('warn "débogage"; raise "no"')));
    expect(tests[2]).toMatchObject({
      status: 'error',
      output: 'débogage',
      message: expect.stringMatching(/^RuntimeError: no\n {2}double_up\.rb:3.*$/),
      test_code: 'def test_negative\n  assert_equal(-8, DoubleUp.of(-4))\nend',
    });
  });

  test("has the site's `debug`, and the libraries that its runner loads", async () => {
    const result = await xrTest(exercise(FIXTURE, ifNegative('debug Set[number].to_a.to_json')));
    expect(result).toMatchObject({ exitCode: 0, tests: [{}, {}, { output: '[-4]' }] });
  });

  test('does not pass a solution that exits while it loads', async () => {
    expect(await xrTest(exercise(FIXTURE, { 'double_up.rb': 'exit' }))).toMatchObject({ exitCode: 1 });
  });

  test("runs a test file of the student's, as the site does", async () => {
    const own = 'class OwnTest < Minitest::Test\n  def test_more\n    flunk\n  end\nend\n';
    const result = await xrTest(exercise(FIXTURE, { 'own_test.rb': own, 'test/deeper_test.rb': 'raise' }));
    expect(result).toMatchObject({ exitCode: 1, status: 'fail', xr: { ownTests: ['OwnTest#test_more'] } });
  });

  test("does not find the mentor's gems, but those that come with Ruby", async () => {
    const GEM_HOME = writeFiles(tempDir(), {
      'specifications/extra-1.0.gemspec': "Gem::Specification.new('extra', '1.0')",
      'gems/extra-1.0/lib/extra.rb': '',
    });
    const requiring = (name) => exercise(FIXTURE, { 'double_up.rb': (code) => `require '${name}'\n${code}` });
    const result = await xrTest(requiring('extra'), { env: { GEM_HOME } });
    expect(result).toMatchObject({ exitCode: 1, message: expect.stringContaining('does not have the gem extra') });
    expect(await xrTest(requiring("prime'; require 'set'; require 'date"))).toMatchObject({ exitCode: 0 });
  });

  test('hands arguments to Minitest, and a filtered run is no pass', async () => {
    const result = await xrTest(exercise(FIXTURE), { args: ['--', '-n', 'test_zero'] });
    expect(result).toMatchObject({ exitCode: 1, xr: { notRun: ['test_positive', 'test_negative'] } });
  });

  test('runs a benchmark file only on request', async () => {
    // Not a Minitest::Benchmark, since the Minitest 6.0.0 of Ruby 4.0 cannot run one.
    const methods = "def self.runnable_methods\n['bench_one']\nend\ndef bench_one\nflunk\nend";
    const benchmark = `class Speed < Minitest::Test\n${methods}\nend`;
    const dir = exercise(FIXTURE, { 'double_up_benchmark_test.rb': benchmark });
    expect(await xrTest(dir)).toMatchObject({ exitCode: 0, xr: { optionalNotRun: ['bench_one'] } });
    const optional = [{ name: 'bench_one', status: 'fail' }];
    expect(await xrTest(dir, { args: ['--optional'] })).toMatchObject({ exitCode: 0, xr: { optional } });
  });

  test('never fails a right solution for using a class of Ruby 3.2', async () => {
    const result = await xrTest(exercise(FIXTURE, ifNegative('Data.define(:value)')));
    expect(result.error?.code ?? result.status).toMatch(/^(toolchain_too_old|pass)$/);
  });

  describeWith('rubocop')('rubocop', () => {
    test("reports findings, whatever the student's configuration says", async () => {
      const changes = {
        'double_up.rb': (code) => code.replace('number * 2', 'return number * 2'),
        '.rubocop.yml': 'AllCops:\n  DisabledByDefault: true\n',
      };
      const { xr } = await xrTest(exercise(FIXTURE, changes), { lint: true });
      expect(xr.lints).toMatchObject([{ file: 'double_up.rb', line: 3, rule: 'Style/RedundantReturn' }]);
    });
  });
});
