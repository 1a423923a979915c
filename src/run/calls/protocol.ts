import type { Value } from '../../adapter/index.ts';

/** The two files that the core and a harness talk through. `Caller` describes them. */

export interface CallJob {
  /** The call's place in the list that the harness was built from. */
  index: number;
  /** In the track's form. */
  args: Value[];
  /** How long to keep timing it. */
  ns?: number;
}

export type CallOutcome = { answer: Value } | { refused: string } | { crashed: string };

export interface Reply {
  /** Absent if the process ended during the call, or wrote something unreadable. */
  outcome?: CallOutcome;
  again?: CallOutcome;
  /** The arguments afterwards, if the call changed them. */
  changed?: Value[];
  ended: boolean;
}

const LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])-?\d{16,}(?![\d.eE])/g;
const BIG_INTEGER_KEY = '\0bigint';

export function formatCallJobs(jobs: CallJob[]): string {
  return jobs.map(({ index, args, ns = 0 }) => `${index} ${Math.ceil(ns)} ${JSON.stringify(args)}\n`).join('');
}

/** Lines that break the protocol, such as one cut short by a kill, are passed over. */
export function parseReplies(text: string): Reply[] {
  const replies: Reply[] = [];
  for (const line of text.split(/\r?\n/).slice(0, -1)) {
    const [word, rest] = firstWordOf(line);
    const reply = replies.at(-1);
    if (word === 'start') replies.push({ ended: false });
    else if (!reply || reply.ended) continue;
    else if (word === 'end') reply.ended = true;
    else if (word === 'again') reply.again = parseOutcome(rest);
    else if (word === 'changed') reply.changed = [parseValue(rest)].find(Array.isArray);
    else reply.outcome ??= parseOutcome(line);
  }
  return replies;
}

function firstWordOf(line: string): [word: string, rest: string] {
  const space = line.indexOf(' ');
  return space < 0 ? [line, ''] : [line.slice(0, space), line.slice(space + 1)];
}

function parseOutcome(line: string): CallOutcome | undefined {
  const [word, rest] = firstWordOf(line);
  if (word === 'refused') return { refused: rest };
  if (word === 'crashed') return { crashed: rest };
  const answer = word === 'answer' ? parseValue(rest) : undefined;
  return answer === undefined ? undefined : { answer };
}

/** JSON in which a long integer keeps all of its digits. */
function parseValue(json: string): Value | undefined {
  try {
    if (!/\d{16}/.test(json)) return JSON.parse(json);
    const marked = json.replace(LONG_INTEGER, (token) =>
      token.startsWith('"') || Number.isSafeInteger(Number(token))
        ? token
        : JSON.stringify({ [BIG_INTEGER_KEY]: token }),
    );
    return JSON.parse(marked, (_, value) => (value?.[BIG_INTEGER_KEY] ? BigInt(value[BIG_INTEGER_KEY]) : value));
  } catch {
    return undefined;
  }
}
