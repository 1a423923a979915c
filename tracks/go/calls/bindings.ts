import type { Caller } from '../../../src/adapter/index.ts';

export const BINDINGS: Caller['bindings'] = {
  'perfect-numbers': {
    calls: {
      classify: {
        types: { number: 'int64' },
        refusal: 'error',
        constants: {
          perfect: 'ClassificationPerfect',
          abundant: 'ClassificationAbundant',
          deficient: 'ClassificationDeficient',
        },
      },
    },
  },
};
