// How xr's own words are known in a reply that the mentor may have edited, and whose draft xr may not have any more.
// They follow render/, in this release and the ones before. A property test holds the two together.
import type { FixedKind } from '../select/slots.ts';

/** Sentences that may share a paragraph with the mentor's. A space stands for any white space. */
export const SENTENCES: [FixedKind, RegExp][] = [
  [
    'verdict',
    /I ran it(?: with the skipped tests switched on)?, and (?:\d+ of \d+ tests? passed(?:, but the run did not end cleanly)?|no test ran)\./,
  ],
  ['verdict', /I ran the tests, and they (?:pass|do not all pass yet)\./],
  ['verdict', /It does not compile or load for me, so the tests could not run\./],
  ['verdict', /The site cannot build it as it is, so the tests cannot run there\./],
  ['time-limit', /The tests take [\d.]+ s here, and the site stops at \d+ s(?:, so they may time out there)?\.?/],
  ['time-limit', /The slowest is `[\s\S]*?` \([\d.]+ s\)\./],
  ['progress', /You fixed \d+ tests?\b[^.!?]*[.!?]?/],
  ['progress', /The input that went wrong last time(?:, `.*`,)? now comes out right\./],
  ['progress', /(?:You also|Since the last iteration you) took care of (?:these|this):/],
  ['layout', /One last, small thing: [^`.]*(?:\(see line \d+ of `[\s\S]*?`\))?\./],
];

export const TEST_COUNT = /\d+\s+of\s+\d+\s+tests?\s+pass(?:ed)?/g;
export const RESOLVED_LEAD = /took care of (?:these|this):$/;

export const FAILURE_HEADING = 'The first failing test';
export const SPEED_HEADING = 'Speed';
export const FINDINGS_HEADING = /^From \S+(?: and \S+)*$/;

/** Paragraphs that are wholly about one student's solution. */
export const FAILURE_LEAD =
  /^(?:This is what I get|The first that did not run is `|A good place to start is `|It fails with|Your work seems to be in `|I also received `|What I received in `|Your copy of `|The site builds with|There is no code yet in `|That test is one of your own)/;
export const CITATION_LEAD = /^(?:From line|Line) \d+ of `.*`:$/;
export const SUGGESTION_START = /^<details><summary>One way to write it/;
export const SUGGESTION_OUTCOME = /^The tests still pass (?:with this change|without it)/;
export const GROWTH_LEAD = /^I also measured how the time grows\.$/;
export const FINDING = /^- Line \d+ of `.*?`: (.*?)(?: \(`([^`]+)`\))?$/;
/** In a part that tells of a measurement, a block with a figure, a name or a link is taken for xr's. */
export const MEASURED = /[\d`|]|\]\(|^\*\*|machine was noisy|part of its time|latest iteration/;
