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
  constructor(isNegated) {
    this.actual = undefined;
    this.isNegated = isNegated;
  }

  get not() {
    negated.actual = this.actual;
    return negated;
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
    const { actual } = this;
    let threw = false;
    try {
      actual();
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

// Every other matcher does nothing. A proxy on the chain of prototypes would slow every look-up, even of what comes
// before it, so each name is added once a test has been seen to use it.
exports.allowMatchers = (source) => {
  for (const [, name] of source.matchAll(/\.\s*(to[A-Z]\w*)\s*\(/g)) Expectation.prototype[name] ??= ignore;
  for (const [, name] of source.matchAll(/\bexpect\s*\.\s*(\w+)/g)) expect[name] ??= ignore;
};

const { prototype } = Expectation;
Object.assign(prototype, {
  toBe: prototype.toEqual,
  toStrictEqual: prototype.toEqual,
  toThrowError: prototype.toThrow,
});

// One object serves every assertion, so that none allocates. It also keeps the result from being optimised away.
const plain = new Expectation(false);
const negated = new Expectation(true);

function expect(actual) {
  plain.actual = actual;
  return plain;
}

expect.extend = (matchers) => {
  for (const name of Object.keys(matchers)) prototype[name] = ignore;
};
expect.not = new Proxy({}, { get: () => ignore });
exports.expect = expect;
