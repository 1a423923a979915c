// What a reply holds and in which order, without anything of the student's. So it can be filled in for another.

export interface PointSlot {
  kind: 'point';
  key: string;
  /** The mentor's heading and text for a remark, where they differ from the note's. */
  title?: string;
  wording?: string;
  /** The mentor took these out. */
  hidesQuote?: boolean;
  hidesSuggestion?: boolean;
  /** There was evidence for it in the solution that the outline was made for. */
  applied?: boolean;
}

export interface OwnWords {
  kind: 'own';
  /** With `{student}` for the handle, and `{tests}` for how many tests passed. */
  text: string;
  /** It quotes the student, so no other may see it. */
  isPersonal?: boolean;
}

export type FixedKind = 'greeting' | 'verdict' | 'progress' | 'time-limit' | 'failure' | 'speed' | 'layout' | 'closing';

/** With `continues`, it goes on in the paragraph before. */
export type Slot = ({ kind: FixedKind } | PointSlot | OwnWords) & { continues?: boolean };
export type Outline = Slot[];
