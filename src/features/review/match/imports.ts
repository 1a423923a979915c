import type { Language } from './languages/profile.ts';

/** A rewritten file with the imports that its fixes name. */
export function withImports(language: Language, text: string, lines: string[]): string {
  return (
    language.withImports?.(text, lines) ?? lines.reduce((all, line) => addImport(all, line, language.imports), text)
  );
}

export function addImport(text: string, line: string, syntax: Language['imports']): string {
  if (text.split('\n').some((other) => other.trim() === line)) return text;
  const first = syntax?.line.exec(text);
  const index = first ? first.index + first[0].length : ((syntax?.preamble ?? /^#!.*\n/).exec(text)?.[0].length ?? 0);
  const inserted = first ? `${line}\n` : index > 0 ? `\n${line}\n` : `${line}\n\n`;
  return text.slice(0, index) + inserted + text.slice(index);
}
