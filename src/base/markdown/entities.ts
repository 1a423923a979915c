const CHARACTERS: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
  '&#x27;': "'",
  '&nbsp;': '\u00a0',
};

/** The common HTML entities. Numeric ones in general stay as written, since they could spell a control character. */
export function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => CHARACTERS[entity] ?? entity);
}
