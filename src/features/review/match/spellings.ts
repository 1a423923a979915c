const PLAIN_STRING = /(?<![\w\\])(["'])([^"'\n]*)\1/g;
const BRACED_STATEMENT = /(\)|\belse)\s*\{((?:(?!\$\$\$)[^{};\n])+;?)\s*\}/g;

const RESPELLINGS = {
  quotes: [
    (code: string): string => code.replace(PLAIN_STRING, '"$2"'),
    (code: string): string => code.replace(PLAIN_STRING, "'$2'"),
  ],
  arrows: [
    (code: string): string => code.replace(/\((\$?\w+)\)\s*=>/g, '$1 =>'),
    (code: string): string => code.replace(/(?<![\w$])(\$?\w+)\s*=>/g, '($1) =>'),
  ],
  braces: [
    (code: string): string =>
      /\b(if|for|foreach|while)\b/.test(code)
        ? code.replace(
            BRACED_STATEMENT,
            (_, head: string, body: string) => `${head} ${body.trim().replace(/;?$/, ';')}`,
          )
        : code,
  ],
};

export type Freedom = keyof typeof RESPELLINGS | 'semicolons';

/** A pattern first as it is written, then in the other ways that mean the same in the language. */
export function spellingsOf(code: string, freedoms: Freedom[] = []): string[] {
  const spellings = new Set([code]);
  for (const freedom of freedoms.filter((name) => name !== 'semicolons'))
    for (const spelling of [...spellings]) for (const respell of RESPELLINGS[freedom]) spellings.add(respell(spelling));
  return [...spellings];
}

/** A semicolon that the pattern lacks is passed over in the code, but not the other way round. */
export function withoutOptionalSemicolons(code: string, freedoms?: Freedom[]): string {
  if (!freedoms?.includes('semicolons')) return code;
  return code.replace(/;(?=\s*(?:\}|\n|$))/g, '').replace(/;(?=\s*(?:else|return)\b)/g, '\n');
}
