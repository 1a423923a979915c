// history/signs.ts knows these words again in an edited reply. Change the two together.

import type { Lint } from '../../../adapter/index.ts';
import { codeBlock, codeSpan, safeProse } from '../../../base/markdown/quote.ts';
import { dedent, plural } from '../../../base/text/format.ts';
import type { Solution } from '../../../workspace/solution.ts';
import type { Progress } from '../evidence/progress.ts';
import type { Suggestion } from '../evidence/suggestions.ts';
import { MAX_QUOTED_LINES } from '../match/focus.ts';
import type { Place } from '../match/place.ts';
import { MEASUREMENT_TITLES } from '../select/point.ts';
import { describeSlowRun } from './causes.ts';
import { withoutLocalPaths } from './local-paths.ts';
import type { RemarkSection, Section } from './sections.ts';
import { describeFailures, oneLine, verdictSentence } from './verdict.ts';

const MAX_INLINE_CALL_LENGTH = 80;
const LINES_OF_A_LONGER_MATCH = 4;

type Context = Pick<Solution, 'dir' | 'track'>;

/** A reply to the student. Each paragraph is one line, since the site's text box wraps by itself. */
export function toMarkdown(sections: Section[], context: Context): string {
  const pieces = sections.map((section, index) => {
    const before = sections[index - 1];
    if (section.kind === 'finding' && before?.kind === 'finding') return `\n${describeLint(section.lint, context)}`;
    const text =
      section.kind === 'finding' ? startOfFindings(sections.slice(index), context) : sectionMarkdown(section, context);
    // A greeting such as "Hi Ada," or one of several lines stands by itself.
    const standsAlone = before?.kind === 'greeting' && section.kind !== 'own' && !/^.*[.!?]$/.test(before.text);
    return text && (section.continues && !standsAlone ? ' ' : '\n\n') + text;
  });
  return pieces.join('').trim();
}

export function sectionMarkdown(section: Section, context: Context): string {
  return paragraphsOf(section, context).filter(Boolean).join('\n\n');
}

function paragraphsOf(section: Section, context: Context): string[] {
  switch (section.kind) {
    case 'verdict':
      return [verdictSentence(section.result, section.hadSkippedTests)];
    case 'progress':
      return [describeFixedCall(section.progress), ...describeProgress(section.progress)];
    case 'failure':
      return describeFailures(section.result, section.emptyFunctions);
    case 'time-limit':
      return [describeSlowRun(section.slow)];
    case 'counterexample':
    case 'growth':
      return [`### ${MEASUREMENT_TITLES[section.kind]}`, section.markdown];
    case 'speed':
      return ['### Speed', section.markdown];
    case 'remark':
      return describeRemark(section, context.track);
    case 'finding':
      return [describeLint(section.lint, context)];
    case 'layout':
      return [describeLayout(section.title, section.place)];
    default:
      return [section.text];
  }
}

function describeFixedCall({ fixedCall }: Progress): string {
  if (fixedCall === undefined) return '';
  const isShort = !fixedCall.includes('\n') && fixedCall.length <= MAX_INLINE_CALL_LENGTH;
  return `The input that went wrong last time${isShort ? `, ${codeSpan(fixedCall)},` : ''} now comes out right.`;
}

function describeProgress({ fixedTests, resolved }: Progress): string[] {
  const tests = fixedTests > 0 ? [`You fixed ${plural(fixedTests, 'test')} that failed last time.`] : [];
  if (resolved.length === 0) return tests;
  const lead = `${fixedTests > 0 ? 'You also' : 'Since the last iteration you'} took care of`;
  const items = resolved.map((title) => `- ${title}`).join('\n');
  return [[...tests, `${lead} ${resolved.length > 1 ? 'these' : 'this'}:`].join(' '), items];
}

/** Findings in a row share a heading. */
function startOfFindings(sections: Section[], context: Context): string {
  const end = sections.findIndex(({ kind }) => kind !== 'finding');
  const lints = sections
    .slice(0, end < 0 ? undefined : end)
    .flatMap((section) => ('lint' in section ? section.lint : []));
  const tools = [...new Set(lints.map(({ tool }) => tool))].join(' and ');
  return lints[0] ? `### From ${tools}\n\n${describeLint(lints[0], context)}` : '';
}

function describeLint({ file, line, message, rule }: Lint, { dir }: Context): string {
  const finding = safeProse(oneLine(withoutLocalPaths(message, dir)));
  return `- Line ${line} of ${codeSpan(file)}: ${finding}${rule ? ` (${codeSpan(rule)})` : ''}`;
}

function describeLayout(title: string, place?: Place): string {
  const where = place ? ` (see line ${place.line} of ${codeSpan(place.file.path)})` : '';
  return `One last, small thing: ${title.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}${where}.`;
}

function describeRemark(
  { title, quote, keepsMargin, text, suggestion, growth }: RemarkSection,
  track: string,
): string[] {
  return [
    `### ${title}`,
    quote ? citation(quote, track, keepsMargin) : '',
    text,
    suggestion ? describeSuggestion(suggestion, track) : '',
    growth ? `I also measured how the time grows.\n\n${growth}` : '',
  ];
}

function citation({ file, line, endLine }: Place, track: string, keepsMargin = false): string {
  const lines = file.text.split('\n').slice(line - 1, endLine);
  const isLong = lines.length > MAX_QUOTED_LINES;
  const code = (isLong ? lines.slice(0, LINES_OF_A_LONGER_MATCH) : lines).map(oneLine).join('\n').trimEnd();
  const where = `${isLong ? 'From line' : 'Line'} ${line} of ${codeSpan(file.path)}`;
  return code.trim() ? `${where}:\n\n${codeBlock(keepsMargin ? code : dedent(code), track)}` : '';
}

function describeSuggestion({ code, gain }: Suggestion, track: string): string {
  const outcome = gain ? `, and I measured it at ${gain}` : '';
  if (code === '') return `The tests still pass without it${outcome}.`;
  const summary = '<details><summary>One way to write it, once you have had a go</summary>';
  return [summary, codeBlock(code, track), `The tests still pass with this change${outcome}.`, '</details>'].join(
    '\n\n',
  );
}
