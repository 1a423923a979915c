import type { Lint } from '../../adapter/index.ts';
import { codeBlock, codeSpan, safeProse } from '../../base/markdown/quote.ts';
import { unwrap } from '../../base/markdown/unwrap.ts';
import { dedent, plural } from '../../base/text/format.ts';
import type { TestResult } from '../../run/result.ts';
import type { Solution } from '../../workspace/solution.ts';
import { withoutLocalPaths } from './local-paths.ts';
import type { Hit } from './match/find-hits.ts';
import type { Place } from './match/place.ts';
import { phrase } from './phrases.ts';
import type { Points } from './points.ts';
import type { Progress } from './progress.ts';
import type { Suggestion } from './suggestions.ts';
import { describeFailures, oneLine, verdictSentence } from './verdict-text.ts';

const QUOTED_LINES = 8;
const LINES_OF_A_LONGER_MATCH = 4;

export interface Contents {
  solution: Solution;
  /** Without one, the draft says nothing about whether the solution is right. */
  result?: TestResult;
  hadSkippedTests: boolean;
  points: Points;
  suggestions: Map<Hit, Suggestion>;
  progress?: Progress;
  comparison?: string;
}

/** A reply to the student, in Markdown. Each paragraph is one line, since the site's text box wraps by itself. */
export function composeDraft(contents: Contents): string {
  const { solution, result, points, progress, comparison } = contents;
  const passes = result && result.status === 'pass';
  const addressee = { handle: solution.handle, passes };
  const greeting = phrase('greeting', progress ? 'later' : 'usual', addressee);
  const opening = [
    ...points.praise.map(({ remark }) => unwrap(remark.body)),
    result && verdictSentence(result, contents.hadSkippedTests),
  ];
  const hasPoints = points.remarks.length + points.lints.length > 0;
  const paragraphs = [
    // A greeting such as "Hi Ada," or one of several lines stands by itself.
    [greeting, opening.filter(Boolean).join(' ')].join(/^.*[.!?]$/.test(greeting) ? ' ' : '\n\n').trim(),
    ...(progress ? describeProgress(progress) : []),
    ...(result ? describeFailures(result) : []),
    ...points.remarks.flatMap((hit) => describeRemark(hit, contents)),
    ...describeLints(points.lints, solution),
    ...(comparison ? ['### Speed', comparison] : []),
    phrase('closing', passes === false ? 'failing' : hasPoints ? 'usual' : 'pointless', addressee),
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}

function describeProgress({ fixedTests, resolved }: Progress): string[] {
  const tests = fixedTests > 0 ? [`You fixed ${plural(fixedTests, 'test')} that failed last time.`] : [];
  if (resolved.length === 0) return tests;
  const lead = `${fixedTests > 0 ? 'You also' : 'Since the last iteration you'} took care of`;
  const items = resolved.map((title) => `- ${title}`).join('\n');
  return [[...tests, `${lead} ${resolved.length > 1 ? 'these' : 'this'}:`].join(' '), items];
}

function describeLints(lints: Lint[], { dir }: Solution): string[] {
  if (lints.length === 0) return [];
  const tools = [...new Set(lints.map((lint) => lint.tool))].join(' and ');
  const items = lints.map(({ file, line, message, rule }) => {
    const finding = safeProse(oneLine(withoutLocalPaths(message, dir)));
    return `- Line ${line} of ${codeSpan(file)}: ${finding}${rule ? ` (${codeSpan(rule)})` : ''}`;
  });
  return [`### From ${tools}`, items.join('\n')];
}

function describeRemark(hit: Hit, { solution: { track }, suggestions }: Contents): string[] {
  const suggestion = suggestions.get(hit);
  return [
    `### ${hit.remark.title}`,
    hit.place ? citation(hit.focus ?? hit.place, track) : '',
    unwrap(hit.remark.body),
    suggestion ? describeSuggestion(suggestion, track) : '',
  ];
}

export function citation({ file, line, endLine }: Place, track: string): string {
  const lines = file.text.split('\n').slice(line - 1, endLine);
  const quoted = (lines.length > QUOTED_LINES ? lines.slice(0, LINES_OF_A_LONGER_MATCH) : lines).map(oneLine);
  const where = `${lines.length > QUOTED_LINES ? 'From line' : 'Line'} ${line} of ${codeSpan(file.path)}`;
  return quoted.join('').trim() ? `${where}:\n\n${codeBlock(dedent(quoted.join('\n').trimEnd()), track)}` : '';
}

export function describeSuggestion({ code, gain }: Suggestion, track: string): string {
  const outcome = gain ? `, and I measured it at ${gain}` : '';
  if (code === '') return `The tests still pass without it${outcome}.`;
  const summary = '<details><summary>One way to write it, once you have had a go</summary>';
  return [summary, codeBlock(code, track), `The tests still pass with this change${outcome}.`, '</details>'].join(
    '\n\n',
  );
}
