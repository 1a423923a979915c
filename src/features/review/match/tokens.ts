const TOKEN = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'(?!\w)|\d[\w.]*(?<!\.)|[\p{L}_][\p{L}\p{N}_]*|\S/gu;

/** Strings, numbers, words and single marks, in any language. */
export function tokensOf(code: string): string[] {
  return code.match(TOKEN) ?? [];
}

export function isLiteral(token: string): boolean {
  return /^(?:\d|["']..*)/.test(token);
}
