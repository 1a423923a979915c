import { ideAdapter } from './shared/ide.ts';

export default ideAdapter('the ABAP Development Tools');
