import { harmlessLine } from '../../../base/text/harmless.ts';
import type { Identity } from './result.ts';

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A solution's name at the start of a sentence. A handle stays as its owner spells it. */
export function sentenceCaseName({ name, label }: Pick<Identity, 'name' | 'label'>): string {
  return harmlessLine(name === label ? name : capitalise(name));
}
