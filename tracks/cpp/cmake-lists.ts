import { type CmakeCommand, parseCommands, takeBranches } from './cmake-commands.ts';

/** What a stock CMakeLists.txt asks for, which is little enough to call the compiler without CMake. */
export interface StockCmakeBuild {
  standard: string;
  /** GNU's dialect, which is CMake's default. */
  extensions: boolean;
  warnings: string[];
  optimised: boolean;
  /** False where the test file includes the solution's source itself. */
  compilesSolution: boolean;
  /** As named to `find_package`. */
  packages: string[];
}

const STOCK_SOURCE = String.raw`\$\{file\}(_test\.cpp|\.h)|\$\{exercise_cpp\}|test/(tests-main|catch_amalgamated)\.cpp`;
const STOCK_PROPERTY = [
  String.raw`CXX_STANDARD \d\d|CXX_STANDARD_REQUIRED \w+|CXX_EXTENSIONS OFF|COMPILE_FLAGS "(-W[\w=+-]+ ?)+"`,
  String.raw`COMPILE_DEFINITIONS_DEBUG \w+|COMPILE_FLAGS "/[^"]*"`,
].join('|');
const STOCK_ARGUMENTS: Record<string, RegExp> = {
  cmake_minimum_required: /^VERSION [23][\d.]+$/,
  get_filename_component: /^exercise \$\{CMAKE_CURRENT_SOURCE_DIR\} NAME$/,
  project: /^\$\{exercise\} CXX$/,
  string: /^REPLACE "-" "_" file \$\{exercise\}$/,
  if: /^((NOT )?EXISTS \S+|EXERCISM_\w+|\$\{(EXERCISM_\w+|MSVC|TBB_FOUND)\}|"\$\{CMAKE_CXX_COMPILER_ID\}" MATCHES "\(GNU\|Clang\)")$/,
  elseif: /^EXERCISM_TEST_SUITE$/,
  else: /^$/,
  endif: /^$/,
  set: /^(exercise_cpp (\$\{file\}\.cpp|"")|CMAKE_BUILD_TYPE (Debug|Release)|(Boost|CATCH)_\w+ \S+)$/,
  file: /^DOWNLOAD "\$\{CATCH_DOWNLOAD_URL\}" /,
  add_executable: new RegExp(String.raw`^\$\{exercise\}( (${STOCK_SOURCE}|\$<TARGET_OBJECTS:catchlib>))+$`),
  find_package: /^((Catch2|Threads) REQUIRED|TBB|Boost [\d.]+ REQUIRED COMPONENTS date_time)$/,
  set_target_properties: new RegExp(String.raw`^\$\{exercise\} PROPERTIES( (${STOCK_PROPERTY}))+$`),
  target_compile_definitions: /^\$\{exercise\} PRIVATE( (EXERCISM_\w+|CATCH_CONFIG_ENABLE_BENCHMARKING))+$/,
  target_link_libraries: /^\$\{exercise\} PRIVATE (Catch2::\w+|Threads::Threads|TBB::tbb|Boost::date_time)$/,
  add_custom_target: /^test_\$\{exercise\} ALL DEPENDS \$\{exercise\} COMMAND \$\{exercise\}$/,
};

/** What a stock file does in this order, and without which CMake builds something else or nothing. */
const OUTLINE =
  /^.*get_filename_component .*project .*string .*add_executable (?!.*add_executable).*set_target_properties /;
const ALWAYS_TRUE = /EXERCISM_RUN_ALL_TESTS|MATCHES/;

/**
 * Undefined if the file does anything that the track's own files do not: then only CMake knows what it means.
 * `exists` takes a path in which `${file}` stands for the exercise's name.
 */
export function readStockBuild(cmakeLists: string, exists: (path: string) => boolean): StockCmakeBuild | undefined {
  const isStock = ({ name, args }: CmakeCommand): boolean =>
    Object.hasOwn(STOCK_ARGUMENTS, name) && STOCK_ARGUMENTS[name]?.test(args) === true;
  const holds = (condition: string): boolean => {
    const [, not, path] = /^(NOT )?EXISTS "?(?:\$\{CMAKE_\w+_DIR\}\/)?([^"]*)/.exec(condition) ?? [];
    return path === undefined ? ALWAYS_TRUE.test(condition) : exists(path) === !not;
  };
  const written = parseCommands(cmakeLists);
  const commands = written?.every(isStock) ? takeBranches(written, holds) : undefined;
  if (!commands || !OUTLINE.test(commands.map(({ name }) => `${name} `).join(''))) return undefined;

  const argumentsOf = (wanted: string): string[] =>
    commands.filter(({ name }) => name === wanted).map(({ args }) => args);
  const properties = argumentsOf('set_target_properties').join(' ');
  const standard = [...properties.matchAll(/CXX_STANDARD (\d+)/g)].at(-1)?.[1];
  const [executable = '', ...others] = argumentsOf('add_executable');
  const compilesSolution =
    executable.includes('${exercise_cpp}') &&
    argumentsOf('set').findLast((args) => args.startsWith('exercise_cpp ')) === 'exercise_cpp ${file}.cpp';
  const sources = executable
    .replace(' ${exercise_cpp}', compilesSolution ? ' ${file}.cpp' : '')
    .split(' ')
    .slice(1);
  const isWhole = ['${file}_test.cpp', 'test/tests-main.cpp'].every((path) => sources.includes(path));
  if (!standard || others.length > 0 || !isWhole || !sources.every(exists)) return undefined;
  return {
    standard,
    extensions: !properties.includes('CXX_EXTENSIONS OFF'),
    warnings: [...properties.matchAll(/COMPILE_FLAGS "(-[^"]*)"/g)].at(-1)?.[1]?.trim().split(' ') ?? [],
    optimised:
      argumentsOf('set').findLast((args) => args.startsWith('CMAKE_BUILD_TYPE')) === 'CMAKE_BUILD_TYPE Release',
    compilesSolution,
    packages: argumentsOf('find_package').map((args) => args.replace(/ .*/, '')),
  };
}
