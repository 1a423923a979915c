const UNFINISHED = /end of JSON input|Unterminated string/;

/** What is wrong with a JSON file, to follow its name in a sentence. Undefined if nothing is. */
export function jsonProblem(text: string): string | undefined {
  if (text.trim() === '') return 'is empty';
  if (!complaintAbout(text)) return undefined;
  const lines = text.slice(0, faultAt(text.trimEnd())).split('\n');
  return `has a syntax error on line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

// The parser names a position only for some faults, and quotes the text, which may hold a token, for the others.
// So this looks for the longest start that is merely unfinished.
function faultAt(text: string): number {
  let [sound, faulty] = [0, text.length + 1];
  while (faulty - sound > 1) {
    const length = Math.floor((sound + faulty) / 2);
    if (couldGoOn(text.slice(0, length))) sound = length;
    else faulty = length;
  }
  return sound;
}

function couldGoOn(start: string): boolean {
  const complaint = complaintAbout(start);
  if (!complaint || UNFINISHED.test(complaint)) return true;
  return Number(/ at position (\d+)( \(line.*\))?$/.exec(complaint)?.[1]) >= start.length;
}

function complaintAbout(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}
