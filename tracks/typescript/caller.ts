import { jestCaller } from '../shared/jest/caller.ts';
import { BINDINGS } from './bindings.ts';

export default jestCaller({ extension: 'ts', testFunction: 'it', statementEnd: '' }, BINDINGS);
