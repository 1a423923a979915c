import { ideAdapter } from './shared/ide.ts';

export default ideAdapter('the Delphi IDE');
