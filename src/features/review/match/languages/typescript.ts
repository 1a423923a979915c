import { javascript } from './javascript.ts';
import { anyKind, profile } from './profile.ts';

export const typescript = profile({
  ...javascript,
  grammar: 'TypeScript',
  extensions: ['ts', 'mts', 'cts'],
  additions: anyKind('type_annotation', 'type_arguments', 'type_parameters', 'accessibility_modifier'),
  // The stubs leave the types open too.
  unfinishedLine: /: unknown\b/,
});
