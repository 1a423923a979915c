import { jestCaller } from '../shared/jest/caller.ts';
import { BINDINGS } from './bindings.ts';

export default jestCaller({ extension: 'js', testFunction: 'test', statementEnd: ';' }, BINDINGS);
