import type { Caller } from '../../../src/adapter/index.ts';

export const BINDINGS: Caller['bindings'] = {
  acronym: { calls: { abbreviate: 'new Acronym($phrase).get()' } },
  'perfect-numbers': {
    calls: {
      classify: {
        code: 'new NaturalNumber($number).getClassification()',
        constants: {
          perfect: 'Classification.PERFECT',
          abundant: 'Classification.ABUNDANT',
          deficient: 'Classification.DEFICIENT',
        },
      },
    },
  },
};
