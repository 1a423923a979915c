import { expect, test } from 'vitest';
import { describeTrack } from '../../support/toolchains.ts';
import { xrTest } from '../../support/xr.ts';
import { rubyExercise } from './script-tracks.ts';
import { search, timedReport } from './searching.ts';

const describeRuby = await describeTrack('ruby');

const flattening = (body, tests) =>
  rubyExercise('flatten-array', `module FlattenArray\n  def self.flatten(items)\n${body}\n  end\nend`, tests);
const firstFinding = async (dir) => (await search(dir)).counterexamples[0];

const RIGHT = 'items.flatten.compact';
const DRAINING = 'items.slice!(0..).flatten.compact';

describeRuby('searching Ruby', () => {
  test('finds nothing in a right solution that prints and answers lazily', async () => {
    const result = await search(flattening(`puts 'answer 1'; debug items; ${RIGHT}.lazy`));
    expect(result).toMatchObject({ status: 'none', counterexamples: [] });
    expect(result.inputs).toBeGreaterThan(100);
  });

  test('takes any truthy or falsy value for a yes or no, as the tests do', async () => {
    const solution = 'module Year\n  def self.leap?(year) (year if year % (year % 100 == 0 ? 400 : 4) == 0) end\nend';
    expect((await search(rubyExercise('leap', solution))).status).toBe('none');
  });

  test.each([
    ['wrong-answer', 'items.flatten(6).compact', '[[1]]'],
    ['changed-argument', DRAINING, '[]'],
    ['crash', `nil.size if items[0] == 45; ${RIGHT}`, expect.stringContaining('NoMethodError')],
  ])('offers a test for a %s that only the wrong solution fails', async (fault, body, actual) => {
    const found = await firstFinding(flattening(body));
    expect(found).toMatchObject({ fault, actual });
    expect((await xrTest(flattening(body, found.test))).status).toBe('fail');
    expect((await xrTest(flattening(RIGHT, found.test))).status).toBe('pass');
  });

  test("tells Ruby's TypeError from one that is raised on purpose", async () => {
    const hamming = (refusal) => `module Hamming
      def self.compute(one, two)
        ${refusal} if one.size != two.size
        one.chars.zip(two.chars).count { |a, b| a != b }
      end
    end`;
    expect((await search(rubyExercise('hamming', hamming('raise TypeError')))).status).toBe('none');
    const crashing = hamming("one.size == 7 ? 1 + nil : Integer('x')");
    expect(await firstFinding(rubyExercise('hamming', crashing))).toMatchObject({ fault: 'crash', expected: null });
  });

  test('finds an endless loop', async () => {
    expect((await firstFinding(flattening(`nil while items[0] == 45; ${RIGHT}`))).fault).toBe('no-answer');
  });

  test('finds another answer on a second call', async () => {
    const solution = `class Phrase
      def initialize(text)
        @words = text.downcase.scan(/[a-z0-9]+(?:'[a-z0-9]+)*/)
        @counts = Hash.new(0)
      end

      def word_count
        @words.each_with_object(@counts) { |word, counts| counts[word] += 1 }
      end
    end`;
    expect((await firstFinding(rubyExercise('word-count', solution))).fault).toBe('second-call');
  });

  test('says nothing of a solution with another signature', async () => {
    const result = await search(rubyExercise('leap', 'class Year; end'));
    expect(result).toMatchObject({ status: 'no-fit', reason: expect.stringContaining('NoMethodError') });
  });

  test.each([
    [RIGHT, /^start\nanswer \[1,2\]\nsample 1 \d+\n(sample \d+ \d+\n)+end\n$/],
    [DRAINING, /^start\nanswer \[1,2\]\n(sample 1 \d+\n){2,}end\n$/],
  ])('times %s', async (body, report) => {
    expect(await timedReport(flattening(body), [[1, [2]]], 5e7)).toMatch(report);
  });
});
