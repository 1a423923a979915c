/** The JSON objects in a text, one to a line. Other lines, such as one cut short by a kill, are passed over. */
export function parseJsonLines<Item>(text: string | undefined): Item[] {
  return (text ?? '').split('\n').flatMap((line) => (line.startsWith('{') ? (parseJson<Item>(line) ?? []) : []));
}

export function parseJson<Value>(text: string | undefined): Value | undefined {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}
