const SCISSORS = '# ------------------------ >8 ------------------------';
const EXPLANATION = 'Write above this line. Nothing below it is posted.';
// Marks each line as xr's, also when the scissors have been deleted.
const MARGIN = '#|';

/** What the editor shows: the reply, and under the scissors what the mentor needs while writing it. */
export function withContext(text: string, context: string): string {
  return `${text.trimEnd()}\n\n${SCISSORS}\n${contextLines(context).join('\n')}\n`;
}

function contextLines(context: string): string[] {
  return [EXPLANATION, '', ...context.split('\n')].map((line) => `${MARGIN} ${line}`.trimEnd());
}

/** The reply in a file that has been edited, and what the mentor typed under the scissors, perhaps by mistake. */
export function cutEdited(file: string, context: string): { text: string; typedBelow: string } {
  const lines = file.split('\n');
  const cut = lines.findIndex((line) => line.trim() === SCISSORS);
  const above = cut < 0 ? lines.filter((line) => !line.trimStart().startsWith(MARGIN)) : lines.slice(0, cut);
  const own = new Set(contextLines(context));
  const below = cut < 0 ? [] : lines.slice(cut + 1).filter((line) => !own.has(line.trimEnd()));
  return { text: `${above.join('\n').trimEnd()}\n`, typedBelow: below.join('\n').trim() };
}

/** A file still has its context if xr was ended while the editor was open. */
export function withoutContext(file: string): string {
  return file.includes(`${MARGIN} ${EXPLANATION}`) || file.includes(`${SCISSORS}\n${MARGIN}`)
    ? cutEdited(file, '').text
    : file;
}
