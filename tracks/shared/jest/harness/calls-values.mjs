// Turns what a solution gives or throws into the text of xr's protocol.

const FAULTS = ['TypeError', 'RangeError', 'ReferenceError', 'SyntaxError'];
const engineFaults = FAULTS.map((name) => globalThis[name]);
const madeOnPurpose = new WeakSet();

function marked(error) {
  madeOnPurpose.add(error);
  return error;
}

// The engine makes its own errors without going through the global names.
for (const name of FAULTS) {
  globalThis[name] = new Proxy(globalThis[name], {
    construct: (...call) => marked(Reflect.construct(...call)),
    apply: (...call) => marked(Reflect.apply(...call)),
  });
}

export function describeError(error) {
  const isFault = engineFaults.some((fault) => error instanceof fault) && !madeOnPurpose.has(error);
  const text = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  return `${isFault ? 'crashed' : 'refused'} ${text}`;
}

/** A value that JSON lacks, such as `NaN`, equals no right answer, and is shown as this source code. */
function asSource(code) {
  return JSON.stringify({ xrSource: code });
}

/** `constants` maps a value to the string that it stands for. As in `toEqual`, an undefined property does not count. */
export function toJson(value, constants) {
  if (constants?.has(value)) return JSON.stringify(constants.get(value));
  if (typeof value === 'bigint' || Number.isInteger(value)) return String(BigInt(value));
  if (value === null || Number.isFinite(value) || typeof value === 'string' || typeof value === 'boolean')
    return JSON.stringify(value);
  if (typeof value !== 'object') return asSource(String(value));
  if (!(value instanceof Map) && typeof value[Symbol.iterator] === 'function')
    return `[${Array.from(value, (item) => toJson(item, constants))}]`;
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${JSON.stringify(String(key))}:${toJson(item, constants)}`)}}`;
}
