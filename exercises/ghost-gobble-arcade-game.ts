import type { Call, Description } from '../src/adapter/index.ts';
import { allTexts } from './shared/text.ts';

function ofFacts(parameters: string[], answer: (...facts: boolean[]) => boolean, rule: string): Call<boolean[]> {
  const all = (): boolean[][] =>
    allTexts(parameters.length, 'ft').map((facts) => [...facts].map((fact) => fact === 't'));
  return { parameters, answer, plain: [parameters.map((_, place) => place === 0)], kinds: { facts: { rule, all } } };
}

const eatGhost = ofFacts(
  ['hasPellet', 'touchesGhost'],
  (hasPellet, touchesGhost) => hasPellet && touchesGhost,
  'A ghost is eaten only if it is touched while a power pellet is active.',
);

const score = ofFacts(
  ['touchesPellet', 'touchesDot'],
  (touchesPellet, touchesDot) => touchesPellet || touchesDot,
  'Touching a power pellet or a dot scores.',
);

const lose = ofFacts(
  ['hasPellet', 'touchesGhost'],
  (hasPellet, touchesGhost) => touchesGhost && !hasPellet,
  'Touching a ghost without an active power pellet loses.',
);

const win = ofFacts(
  ['ateAllDots', 'hasPellet', 'touchesGhost'],
  (ateAllDots, hasPellet, touchesGhost) => ateAllDots && (hasPellet || !touchesGhost),
  'The player wins by eating all the dots without having lost.',
);

export default { eatGhost, score, lose, win } satisfies Description;
