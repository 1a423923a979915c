import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

/** Each digit, spelled with the letters for one (0), five (1) and ten (2) of its place. */
const SHAPES = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];

function answer(number: number): string {
  const places = [...String(number)].reverse();
  const spelled = places.map((digit, place) =>
    SHAPES[Number(digit)]?.replace(/./g, (letter) => 'IVXLCDM'.charAt(2 * place + Number(letter))),
  );
  return spelled.reverse().join('');
}

const roman: Call<[number]> = {
  parameters: ['number'],
  answer,
  plain: [[1], [48], [1024]],
  kinds: {
    numbers: {
      rule: 'Every number from 1 to 3,999 has a numeral, written digit by digit.',
      all: () => eachNumber(1, 3999),
    },
  },
};

export default { roman } satisfies Description;
