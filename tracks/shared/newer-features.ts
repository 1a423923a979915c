import type { Context, TestReport } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';

export interface LanguageFeatures {
  /** The declared tool. */
  tool: string;
  /** The version that Exercism tests with. */
  trackVersion: string;
  upgrade: string;
  /** For each version, the errors that an older one gives for what it introduced. */
  introduced: Record<string, RegExp>;
  /** Other errors that an older version may be the cause of. Default: any that stops the build. */
  suspect?: RegExp;
}

/**
 * For a report from an interpreter older than Exercism's: throws if a failure comes from a feature that it lacks,
 * and warns where one may, since no list has them all.
 */
export function excuseOldInterpreter(
  context: Context,
  language: LanguageFeatures,
  report: TestReport,
  version = context.tool(language.tool)?.version,
): void {
  const { tool, trackVersion, upgrade, introduced, suspect } = language;
  if (!version || isAtLeast(version, trackVersion)) return;
  const failed = report.tests.filter(({ status }) => status === 'fail' || status === 'error');
  const messages = [report.compileError, ...failed.map(({ message }) => message)].filter((text) => text !== undefined);
  const errors = messages.join('\n');
  for (const [needed, pattern] of Object.entries(introduced)) {
    const evidence = isAtLeast(version, needed) ? undefined : pattern.exec(errors)?.[0];
    if (!evidence) continue;
    const problem = `${tool} ${version} is too old for this solution, which needs ${needed} or later (${evidence}).`;
    throw context.cannotRun('toolchain_too_old', `${problem} Install it: ${upgrade}`);
  }
  if (suspect ? suspect.test(errors) : report.compileError !== undefined) {
    context.warn(
      `${tool} ${version} is older than Exercism's ${trackVersion}. If a failure looks wrong, try a newer one.`,
    );
  }
}
