import type { Caller } from '../../../src/adapter/index.ts';

export const BINDINGS: Caller['bindings'] = {
  sublist: {
    calls: {
      sublist: {
        code: 'sublist(&$one, &$two)',
        constants: {
          equal: 'Comparison::Equal',
          unequal: 'Comparison::Unequal',
          sublist: 'Comparison::Sublist',
          superlist: 'Comparison::Superlist',
        },
      },
    },
  },
  'perfect-numbers': {
    calls: {
      classify: {
        refusal: 'None',
        takes: (number: number) => number >= 0,
        constants: {
          perfect: 'Classification::Perfect',
          abundant: 'Classification::Abundant',
          deficient: 'Classification::Deficient',
        },
      },
    },
  },
};
