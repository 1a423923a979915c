import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';

(await describeTrack('wasm'))('wasm', () => {
  adapterSuite('wasm/double-up', {
    tests: ['zero', 'positive'],
    failsLastTest: { 'double-up.wat': (source) => source.replace('const 2', 'const 3') },
    doesNotCompile: { 'double-up.wat': '(module (func' },
  });
});
