import type { BoundCall } from './caller.ts';

export interface CallCode {
  setup: string[];
  /** It gives the answer. */
  expression: string;
}

/** A call's code, with what `source` gives in place of each `$name`. */
export function fillCode(
  { code, parameters }: Pick<BoundCall, 'code' | 'parameters'>,
  source: (parameter: string, index: number) => string,
): CallCode {
  const fill = (line: string): string =>
    line.replace(/\$(\w+)/g, (whole, name: string) =>
      parameters.includes(name) ? source(name, parameters.indexOf(name)) : whole,
    );
  const lines = code.trim().split(/\r?\n/).map(fill);
  return { setup: lines.slice(0, -1), expression: lines.at(-1) ?? '' };
}
