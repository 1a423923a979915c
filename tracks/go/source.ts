const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`/g;

/** The source with comments and the insides of literals blanked out, so that every offset still holds. */
export function codeOnly(source: string): string {
  return source.replace(COMMENT_OR_LITERAL, (text) => {
    const blank = text.replace(/[^\n]/g, ' ');
    return text.startsWith('/') ? blank : `"${blank.slice(1, -1)}"`;
  });
}

export function importsOf(source: string): string[] {
  return [...codeOnly(source).matchAll(/\bimport\s*(?:\([^)]*\)|[^"(]*"[^"]*")/g)].flatMap((declaration) =>
    [...declaration[0].matchAll(/"[^"]*"/g)].map((literal) => {
      const start = declaration.index + literal.index;
      return source.slice(start + 1, start + literal[0].length - 1);
    }),
  );
}

export function packageOf(source: string): string | undefined {
  return /\bpackage\s+([^\s;]+)/.exec(codeOnly(source))?.[1];
}
