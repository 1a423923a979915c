const COLOUR_SEQUENCE = /\x1b\[[0-9;]*m/g;
// C0 and C1 controls except tab and line feed, and the marks and overrides that reorder text.
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f\p{Bidi_Control}\u2028\u2029\u206a-\u206f]/gu;

export function stripColours(text: string): string {
  return text.replace(COLOUR_SEQUENCE, '');
}

/** Outside text made fit for a terminal: colours are dropped, and other controls are spelled out. */
export function harmless(text: string): string {
  return stripColours(text).replaceAll('\r\n', '\n').replace(CONTROL, spell);
}

/** The same for a name, which must not start a line of its own either. */
export function harmlessLine(text: string): string {
  return harmless(text).replace(/[\n\t]/g, spell);
}

/** JSON escapes C0 controls itself, but a terminal also obeys the others. */
export function harmlessJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(CONTROL, (character) => `\\u${hex(character, 4)}`);
}

function spell(character: string): string {
  if (character === '\n') return '\\n';
  if (character === '\t') return '\\t';
  return character > '\xff' ? `\\u${hex(character, 4)}` : `\\x${hex(character, 2)}`;
}

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}
