import type { Adapter, Context, Lint, Linter, Plan, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { parseJson } from '../json-lines.ts';
import { BUILD_TOOLS, testCustomBuild } from './custom-build.ts';
import { packageName } from './dependency.ts';
import { JDK } from './jdk.ts';
import type { JvmLanguage } from './language.ts';
import { MAVEN } from './maven-step.ts';
import { findForeignSource, layoutOf, prepareSources } from './sources.ts';
import { testStockBuild, WARNINGS_FILE } from './stock-build.ts';
import { prepareToolkit } from './toolkit.ts';

const compilerWarnings: Linter = {
  tools: [],
  *lint({ scratch }: Context): Plan<Lint[]> {
    return parseJson<Lint[]>(scratch.read(WARNINGS_FILE)) ?? [];
  },
};

export function jvmAdapter(language: JvmLanguage): Adapter {
  return {
    tests: 'per-test',
    verified: true,
    refuses: ['bom', 'code-page'],
    tools: [JDK, MAVEN, ...BUILD_TOOLS[language.buildTool].tools],
    test: (context) => test(context, language),
    linter: compilerWarnings,
    site: async () => ({ default: (await import('./site.ts')).jvmSiteCheck(language.site) }),
    layout: (files) => layoutOf(language, files),
  };
}

function* test(context: TestContext, language: JvmLanguage): Plan<TestReport> {
  const files = prepareSources(context, language, context.optional);
  const foreign = findForeignSource(context, files);
  const build = foreign ? { customisation: `it has ${foreign}` } : language.readBuild(context);
  if ('customisation' in build) {
    const declared = files.test.flatMap((file) => context.copy.read(file)?.match(language.testDeclaration) ?? []);
    return yield* testCustomBuild(context, language.buildTool, build.customisation, declared.length);
  }
  const libraries = build.libraries.filter((library) => !context.packagesToOmit?.includes(packageName(library)));
  return yield* testStockBuild(context, yield* prepareToolkit(context, language, { ...build, libraries }), files);
}
