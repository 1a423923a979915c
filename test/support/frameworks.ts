import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './xr.ts';

// A download brings its own copy of Unity or Catch. The fixtures get theirs from here, as changes for `exercise`.

export const CATCH_HEADER = '/usr/include/catch2/catch.hpp';

export function withCatch() {
  return existsSync(CATCH_HEADER) ? { 'test/catch.hpp': readFileSync(CATCH_HEADER, 'utf8') } : {};
}

export function withUnity(folder) {
  const standIn = (name) => [`${folder}/${name}`, readFileSync(join(ROOT, 'test/fixtures/unity', name), 'utf8')];
  return Object.fromEntries(['unity.c', 'unity.h'].map(standIn));
}
