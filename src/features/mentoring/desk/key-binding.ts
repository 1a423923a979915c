import type { Desk } from './desk.ts';
import type { DeskState, Mode } from './state.ts';

/** Why a key does nothing just now, if it does nothing. */
export type Objection = (state: DeskState) => string | undefined;

export interface KeyBinding {
  /** As `FullScreen` names them. */
  keys: string[];
  /** How the help names them, if not by the first key. */
  shown?: string;
  modes: Mode[];
  /** For the help and the manual. A key without one is explained by another's. */
  description?: string;
  /** For the footer, which shows as many as fit, in the table's order. */
  hint?: string | ((state: DeskState) => string | undefined);
  offBecause?: Objection;
  run(desk: Desk, key: string): unknown;
}

export function nameOfKey({ keys: [first = ''], shown }: KeyBinding): string {
  return shown ?? { enter: 'Enter', escape: 'Esc', space: 'Space', tab: 'Tab' }[first] ?? first;
}

export function firstOf(...objections: Objection[]): Objection {
  return (state) => objections.map((objection) => objection(state)).find(Boolean);
}

export const isBusy: Objection = ({ busy }) => busy && `Not now: ${busy}`;

export const needsStudent: Objection = firstOf(isBusy, ({ visit }) => (visit ? undefined : 'No student is in view.'));

export const needsDiscussion: Objection = firstOf(needsStudent, ({ visit }) =>
  visit?.conversation.kind === 'discussion' ? undefined : 'This is a request: there is no discussion yet.',
);

export const needsDownload: Objection = firstOf(needsStudent, ({ visit }) =>
  visit?.target ? undefined : 'The solution is not downloaded.',
);

export const needsDraft: Objection = firstOf(needsStudent, ({ visit }) =>
  visit?.draft ? undefined : `There is no draft${visit?.isLoading ? ' yet' : ''}.`,
);
