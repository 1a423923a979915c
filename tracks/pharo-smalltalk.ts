import { ideAdapter } from './shared/ide.ts';

export default ideAdapter('a Pharo image');
