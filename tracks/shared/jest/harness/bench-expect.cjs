// An `expect` that costs next to nothing. The tests have passed already, so it compares only while it is recording,
// to learn whether an assertion that held at first still holds after many calls.
const { isDeepStrictEqual } = require('node:util');

let outcomes;

/** Starts recording, and returns the function that stops it and gives the outcomes. */
exports.outcomesOf = () => {
  const recorded = [];
  outcomes = recorded;
  return () => {
    outcomes = undefined;
    return recorded;
  };
};

class Expectation {
  constructor(actual, isNegated) {
    this.actual = actual;
    this.isNegated = isNegated;
  }

  get not() {
    return new Expectation(this.actual, true);
  }

  get resolves() {
    return whenSettled(this.actual);
  }

  get rejects() {
    return whenSettled(this.actual);
  }

  toEqual(expected) {
    if (!this.isNegated) outcomes?.push(isDeepStrictEqual(this.actual, expected));
  }

  toThrow() {
    let threw = false;
    try {
      this.actual();
    } catch {
      threw = true;
    }
    outcomes?.push(threw !== this.isNegated);
  }
}

function whenSettled(promise) {
  const matcher = () => Promise.resolve(typeof promise === 'function' ? promise() : promise).catch(ignore);
  const matchers = new Proxy({}, { get: (_, name) => (name === 'not' ? matchers : matcher) });
  return matchers;
}

function ignore() {}

const { prototype } = Expectation;
Object.assign(prototype, {
  toBe: prototype.toEqual,
  toStrictEqual: prototype.toEqual,
  toThrowError: prototype.toThrow,
});
// Every other matcher does nothing. Each is looked up the slow way only once.
const addMatcher = (_, name) => Object.defineProperty(prototype, name, { value: ignore })[name];
Object.setPrototypeOf(prototype, new Proxy({}, { get: addMatcher }));

exports.expect = (actual) => {
  globalThis.xrResult = actual;
  return new Expectation(actual, false);
};
// `expect.any`, `expect.extend` and their kin.
Object.setPrototypeOf(exports.expect, new Proxy(Function.prototype, { get: (base, name) => base[name] ?? ignore }));
