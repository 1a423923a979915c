/** The adapter contract: the package's exported types, and all that an adapter knows of the core. */
export type * from './adapter.ts';
export type * from './bench.ts';
export type * from './caller.ts';
export type * from './context.ts';
export type * from './description.ts';
export type * from './files.ts';
export type * from './report.ts';
export type * from './site.ts';
export type * from './step.ts';
export type * from './tool.ts';
