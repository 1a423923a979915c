/** What a stock CMakeLists.txt asks for, which is little enough to call the compiler without CMake. */
export interface StockBuild {
  standard: string;
  warnings: string[];
  optimised: boolean;
  /** False where the test file includes the solution's source itself. */
  compilesSolution: boolean;
  /** As named to `find_package`. */
  packages: string[];
}

const COMMAND = /(\w+)\s*\(((?:"[^"]*"|[^()"])*)\)/g;
const STOCK_SOURCE = String.raw`\$\{file\}(_test\.cpp|\.h)|\$\{exercise_cpp\}|test/(tests-main|catch_amalgamated)\.cpp`;
const STOCK_PROPERTY = [
  String.raw`CXX_STANDARD \d\d|CXX_STANDARD_REQUIRED \w+|CXX_EXTENSIONS OFF|COMPILE_FLAGS "(-W[\w=+-]+ ?)+"`,
  String.raw`COMPILE_DEFINITIONS_DEBUG \w+|COMPILE_FLAGS "/[^"]*"`,
].join('|');
const STOCK_ARGUMENTS: Record<string, RegExp> = {
  cmake_minimum_required: /^VERSION /,
  get_filename_component: /^exercise \$\{CMAKE_CURRENT_SOURCE_DIR\} NAME$/,
  project: /^\$\{exercise\} CXX$/,
  string: /^REPLACE "-" "_" file \$\{exercise\}$/,
  if: /^((NOT )?EXISTS \S+|EXERCISM_\w+|\$\{(EXERCISM_\w+|MSVC|TBB_FOUND)\}|\S+ MATCHES "\(GNU\|Clang\)")$/,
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
  add_custom_target: /^test_\$\{exercise\} /,
};

/** Undefined if the file does anything that the track's own files do not: then only CMake knows what it means. */
export function readStockBuild(cmakeLists: string): StockBuild | undefined {
  const text = cmakeLists.replace(/#.*/g, '');
  const commands = [...text.matchAll(COMMAND)].map(([, name = '', args = '']) => ({
    name,
    args: args.trim().replace(/\s+/g, ' '),
  }));
  const isStock = ({ name, args }: (typeof commands)[number]): boolean =>
    Object.hasOwn(STOCK_ARGUMENTS, name) && STOCK_ARGUMENTS[name]?.test(args) === true;
  if (text.replace(COMMAND, '').trim() !== '' || !commands.every(isStock)) return undefined;

  const argumentsOf = (wanted: string): string[] =>
    commands.filter(({ name }) => name === wanted).map(({ args }) => args);
  const properties = argumentsOf('set_target_properties').join(' ');
  const standard = [...properties.matchAll(/CXX_STANDARD (\d+)/g)].at(-1)?.[1];
  // The earlier ones are for the track's own development and test runner.
  const executable = argumentsOf('add_executable').at(-1);
  if (!standard || !executable) return undefined;
  return {
    standard,
    warnings: [...properties.matchAll(/COMPILE_FLAGS "(-[^"]*)"/g)].at(-1)?.[1]?.trim().split(' ') ?? [],
    optimised: argumentsOf('set').includes('CMAKE_BUILD_TYPE Release'),
    compilesSolution: executable.includes('${exercise_cpp}'),
    packages: argumentsOf('find_package').map((args) => args.replace(/ .*/, '')),
  };
}
