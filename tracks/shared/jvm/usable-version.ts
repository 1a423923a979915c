import type { Context } from '../../../src/adapter/index.ts';
import { isAtLeast } from '../../../src/adapter/versions.ts';
import { jdkOf } from './jdk.ts';

/** A compiler cannot read the classes of a much newer JDK. The declared version, or else `least`, with a warning. */
export function usableVersion(context: Context, language: string, declared: string, least: string): string {
  if (isAtLeast(declared, least)) return declared;
  const jdk = jdkOf(context).version;
  context.warn(`The exercise asks for ${language} ${declared}. On JDK ${jdk}, xr uses ${language} ${least} instead.`);
  return least;
}
