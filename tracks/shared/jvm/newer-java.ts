import type { Context } from '../../../src/adapter/index.ts';
import { hasJdk, JDK, jdkOf } from './jdk.ts';
import type { Diagnostic } from './report.ts';

/** The newest Java that the track accepts. */
const TRACK_JAVA = '25';
const NEWER_SYNTAX = /^compiler\.err\.(preview\.feature\.disabled|feature\.not\.supported|is\.preview)/;
/** The additions to the class library that exercises invite, as javac reports their absence, by release. */
const NEWER_LIBRARY: Record<string, RegExp[]> = {
  '21': [
    /method (reversed|(get|add|remove)(First|Last))\(.*\n.*\b(Array)?List</,
    /method (reversed|(get|add|remove)(First|Last)|(first|last)Entry)\(.*\n.*\b(LinkedHash|Tree|Sorted)(Set|Map)</,
    /method (clamp|ceilDiv|ceilMod)\(.*\n.*\bMath$/m,
    /method repeat\(.*\n.*\bStringBuilder$/m,
    /method (ofVirtual|startVirtualThread|newVirtualThreadPerTaskExecutor|splitWithDelimiters)\(/,
    /class Sequenced(Collection|Set|Map)$/m,
  ],
  '25': [/method gather\(.*\n.*\bStream</, /(class|variable) (Gatherers?|ScopedValue)$/m],
};

/** Throws if these errors come from Java that the track accepts and the mentor's JDK does not know yet. */
export function refuseNewerJava(context: Context, errors: Diagnostic[]): void {
  if (hasJdk(context, TRACK_JAVA)) return;
  const missing = Object.entries(NEWER_LIBRARY).flatMap(([release, uses]) => (hasJdk(context, release) ? [] : uses));
  const newer = errors.find(({ code, text }) => NEWER_SYNTAX.test(code) || missing.some((use) => use.test(text)));
  const gap = `The track accepts Java ${TRACK_JAVA}, and this is JDK ${jdkOf(context).version}.`;
  if (newer) {
    const fix = `Point JAVA_HOME at a newer one (${JDK.install}).`;
    throw context.cannotRun('toolchain_too_old', `The solution uses newer Java. ${gap} ${fix}\n${newer.text}`);
  }
  context.warn(`${gap} If the code looks right, point JAVA_HOME at a newer one.`);
}
