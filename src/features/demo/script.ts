export const DEMO_SOLUTION = {
  id: '3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13',
  track: 'javascript',
  exercise: 'first-repeat',
  handle: 'student',
};

export interface Scene {
  /** What is happening, in a sentence. */
  story: string;
  /** The student first submits this file from demo/iterations/. */
  submits?: string;
  /** The arguments of a real xr command, which must succeed. Without a TARGET it works on the demo's solution. */
  command: string[];
}

/** The demo, in order. */
export const SCENES: Scene[] = [
  {
    story: 'A student asks for mentoring. Paste the uuid, and xr downloads the solution and runs every test.',
    submits: '1.js',
    command: [DEMO_SOLUTION.id],
  },
  { story: 'Your notes hold the remarks that you make again and again.', command: ['note'] },
  { story: 'xr drafts a reply, with the remarks that apply to this code.', command: ['review'] },
  {
    story: 'You suggest a Set, and the student submits again. The same uuid brings the new iteration.',
    submits: '2.js',
    command: [DEMO_SOLUTION.id],
  },
  { story: 'xr kept the first iteration, so it can show what changed.', command: ['diff'] },
  {
    story: 'Did the Set help? xr times this iteration against the previous one, over growing inputs.',
    command: ['bench', '--time', '5'],
  },
];
