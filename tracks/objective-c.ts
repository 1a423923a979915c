import { ideAdapter } from './shared/ide.ts';

export default ideAdapter('Xcode');
