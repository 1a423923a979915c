import { jestBenchmarker } from '../shared/jest/bench.ts';

export default jestBenchmarker('ts');
