import { addImport } from '../imports.ts';
import { PACKAGE_CLAUSE, profile, SLASH_COMMENTS } from './profile.ts';

const IMPORTED = /^(?:import |[ \t]+)"(?:[\w./]+\/)?(\w+)"\n/gm;

export const go = profile({
  grammar: 'go',
  extensions: ['go'],
  contexts: ['func f() {\n…\n}', '…\n', 'var v = …\n', 'var v …\n'],
  commentSyntax: SLASH_COMMENTS,
  withImports: (text, lines) => withoutUnusedImports(lines.reduce(addToBlock, text)),
});

function addToBlock(text: string, line: string): string {
  const path = /^import ("[^"]+")$/.exec(line)?.[1];
  if (text.split('\n').some((other) => other.trim() === path)) return text;
  if (path && /^import \($/m.test(text)) return text.replace(/^import \(\n/m, (head) => `${head}\t${path}\n`);
  return addImport(text, line, { line: /^import\b(?!\s*\($).*\n/m, preamble: PACKAGE_CLAUSE });
}

/** Go refuses to compile with them. */
function withoutUnusedImports(text: string): string {
  const code = text.slice(Math.max(text.search(/^(?:func|var|const|type)\b/m), 0));
  const head = text.slice(0, text.length - code.length);
  const isUsed = (name: string): boolean => /^v\d+$/.test(name) || code.includes(`${name}.`);
  return head.replace(IMPORTED, (line, name) => (isUsed(name) ? line : '')).replace(/^import \(\s*\)\n+/m, '') + code;
}
