import { describe, expect, test, xtest } from '@jest/globals';
import { firstRepeat } from './first-repeat';

describe('firstRepeat', () => {
  test('no tickets', () => {
    expect(firstRepeat([])).toBe(null);
  });

  xtest('all tickets differ', () => {
    expect(firstRepeat([4, 8, 15])).toBe(null);
  });

  xtest('one ticket is shown twice', () => {
    expect(firstRepeat([4, 8, 4])).toBe(4);
  });

  xtest('the earliest second showing wins', () => {
    expect(firstRepeat([1, 2, 2, 1])).toBe(2);
  });

  xtest('ticket zero counts', () => {
    expect(firstRepeat([0, 7, 0])).toBe(0);
  });

  xtest('a long queue', () => {
    const tickets = Array.from({ length: 2000 }, (_, index) => index * 7);
    expect(firstRepeat([...tickets, 700])).toBe(700);
  });
});
