import { escapeRegExp } from '../../../base/text/format.ts';

const IMPORT = /^(?:import\b(?!\s*\($)|from \S+ import [^(]*$|use .*;|using [\w. ]+;|#include|require\b).*\n/m;
const PREAMBLE = /^(?:\s*(?:\/\/.*|\/\*[\s\S]*?\*\/))*\s*package .*\n|^\s*"""[\s\S]*?"""\n|^<\?php.*\n|^#!.*\n/;
const GO_IMPORT = /^(?:import |[ \t]+)"(?:[\w./]+\/)?(\w+)"\n/gm;

/** A rewritten file with the imports that its fixes name, and without those that Go would refuse as unused. */
export function withImports(path: string, text: string, imports: string[]): string {
  const added = imports.reduce(addImport, text);
  if (!path.endsWith('.go')) return added;
  const code = added.slice(Math.max(added.search(/^(?:func|var|const|type)\b/m), 0));
  const head = added.slice(0, added.length - code.length);
  const isUsed = (name: string): boolean => /^v\d+$/.test(name) || code.includes(`${name}.`);
  return head.replace(GO_IMPORT, (line, name) => (isUsed(name) ? line : '')).replace(/^import \(\s*\)\n+/m, '') + code;
}

function addImport(text: string, line: string): string {
  const quoted = /^import ("[^"]+")$/.exec(line)?.[1];
  if (new RegExp(`^\\s*(?:${escapeRegExp(line)}|${escapeRegExp(quoted ?? line)})\\s*$`, 'm').test(text)) return text;
  if (quoted && /^import \($/m.test(text)) return text.replace(/^import \(\n/m, (head) => `${head}\t${quoted}\n`);
  const first = IMPORT.exec(text);
  const index = first ? first.index + first[0].length : (PREAMBLE.exec(text)?.[0].length ?? 0);
  const inserted = first ? `${line}\n` : index > 0 ? `\n${line}\n` : `${line}\n\n`;
  return text.slice(0, index) + inserted + text.slice(index);
}
