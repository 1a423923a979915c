/** For each remark of a track's build-errors note, the start of what the real toolchain says of a leap with that fault. */
export const ERRORS = {
  python: {
    'the-site-has-only-the-standard-library': "ModuleNotFoundError: No module named 'numpy'\nleap.py:1: import numpy",
    'use-the-name-that-the-tests-import':
      "ImportError: cannot import name 'leap_year' from 'leap' (leap.py)\nleap_test.py:7: from leap import (",
    'line-up-the-indentation':
      'File "leap.py", line 2\n    return 1\n    ^^^^^^\nIndentationError: expected an indented block after function definition on line 1',
    'add-the-colon': 'File "leap.py", line 2\n    if year\n           ^\nSyntaxError: expected \':\'',
    'close-the-bracket':
      'File "leap.py", line 2\n    return (year % 4\n           ^\nSyntaxError: \'(\' was never closed',
    'compare-with-two-equals-signs':
      "File \"leap.py\", line 2\n    if year = 4:\n       ^^^^^^^^\nSyntaxError: invalid syntax. Maybe you meant '==' or ':=' instead of '='?",
    'define-a-name-before-you-use-it': "NameError: name 'math' is not defined\nleap.py:2: return math.floor(year)",
  },
  javascript: {
    'export-what-the-tests-import':
      'TypeError: (0 , _leap.isLeap) is not a function\nat Object.<anonymous> (leap.spec.js:6:18)',
    'do-without-that-package': "Cannot find module 'xregexp' from 'leap.js'",
    'declare-a-name-only-once': "SyntaxError: leap.js: Identifier 'a' has already been declared. (2:11)",
    'use-let-for-a-value-that-changes': 'TypeError: Assignment to constant variable.\nat isLeap (leap.js:2:15)',
    'declare-a-name-before-you-use-it': 'ReferenceError: yaer is not defined\nat isLeap (leap.js:2:1)',
  },
  go: {
    'use-the-package-name-that-the-tests-use': 'found packages leap (cases_test.go) and other (leap.go) in .',
    'use-the-variable-or-remove-it': './leap.go:4:1: declared and not used: n',
    'remove-the-unused-import': './leap.go:2:8: "fmt" imported and not used',
    'return-on-every-path': './leap.go:5:1: missing return',
    'define-what-the-tests-use':
      './leap_test.go:8:14: undefined: IsLeapYear\n./leap_test.go:20:4: undefined: IsLeapYear',
    'declare-or-import-the-name': './leap.go:4:8: undefined: math',
    'convert-between-the-types': './leap.go:5:8: invalid operation: f * year (mismatched types float64 and int)',
  },
  rust: {
    'drop-the-semicolon-to-return-the-value':
      'error[E0308]: mismatched types\n --> src/lib.rs:1:35\n  |\n1 | pub fn is_leap_year(year: u64) -> bool {\n  |        ------------               ^^^^ expected `bool`, found `()`\n  |        |\n  |        implicitly returns `()` as its body has no tail or `return` expression\n2 | year == 0;\n  |          - help: remove this semicolon to return this value',
    'mark-it-as-mutable':
      'error[E0384]: cannot assign twice to immutable variable `n`\n --> src/lib.rs:2:12\n  |\n2 | let n = 0; n += year; n > 0\n  |     -      ^^^^^^^^^ cannot assign twice to immutable variable',
    'define-what-the-tests-use':
      'error[E0425]: cannot find function `is_leap_year` in this scope\n --> tests/leap.rs:5:14\n  |\n5 |     assert!(!is_leap_year(2015));\n  |              ^^^^^^^^^^^^ not found in this scope',
    'borrow-instead-of-moving':
      'error[E0382]: borrow of moved value: `s`\n --> src/lib.rs:2:36\n  |\n2 | let s = year.to_string(); drop(s); s.is_empty()\n  |     -                          -   ^ value borrowed here after move',
    'tell-string-from-a-string-slice':
      'error[E0308]: mismatched types\n --> src/lib.rs:2:17\n  |\n2 | let s: String = "a"; s.is_empty()\n  |        ------   ^^^ expected `String`, found `&str`',
    'convert-between-the-number-types':
      'error[E0308]: mismatched types\n --> src/lib.rs:2:14\n  |\n2 | let n: u32 = year; n > 0\n  |        ---   ^^^^ expected `u32`, found `u64`',
  },
  java: {
    'define-what-the-tests-call':
      'src/test/java/LeapTest.java:20: error: cannot find symbol\n        assertThat(leap.isLeapYear(2015)).isFalse();\n                       ^\n  symbol:   method isLeapYear(int)\n  location: variable leap of type Leap',
    'import-the-class':
      'src/main/java/Leap.java:3: error: cannot find symbol\n    return List.of(4).contains(year);\n           ^\n  symbol:   variable List\n  location: class Leap',
    'do-without-that-library':
      'src/main/java/Leap.java:1: error: package io.vavr does not exist\nimport io.vavr.API;\n              ^',
    'return-on-every-path': 'src/main/java/Leap.java:4: error: missing return statement\n  }\n  ^',
    'say-that-the-conversion-is-meant':
      'src/main/java/Leap.java:3: error: incompatible types: possible lossy conversion from double to int\n    int n = year * 1.5; return n > 0;\n                 ^',
    'give-the-variable-a-first-value':
      'src/main/java/Leap.java:3: error: variable b might not have been initialized\n    boolean b; return b;\n                      ^',
    'close-the-brace': 'src/main/java/Leap.java:5: error: reached end of file while parsing\n}\n ^',
  },
  ruby: {
    'define-what-the-tests-use':
      'NameError: uninitialized constant YearTest::Year\n\n    refute Year.leap?(2015), "Expected \'false\', 2015 is not a leap year"\n           ^^^^\n  leap_test.rb:16',
    'define-it-on-the-class-itself':
      "NoMethodError: undefined method `leap?' for Year:Class\n\n    refute Year.leap?(2015), \"Expected 'false', 2015 is not a leap year\"\n               ^^^^^^\n  leap_test.rb:16",
    'close-every-block-with-end':
      "SyntaxError: leap.rb:3: syntax error, unexpected end-of-input, expecting `end'\n  leap_test.rb:2",
  },
  cpp: {
    'delete-the-exercism-run-all-tests-line': 'leap.h:3: error: "EXERCISM_RUN_ALL_TESTS" redefined [-Werror]',
    'declare-what-the-tests-use': 'leap_test.cpp:8:50: error: ‘is_leap_year’ is not a member of ‘leap’',
    'include-the-header-for-that-name':
      'leap.cpp:4:13: error: ‘vector’ is not a member of ‘std’\nleap.cpp:2:1: note: ‘std::vector’ is defined in header ‘<vector>’; did you forget to ‘#include <vector>’?',
    'define-what-you-declared': "leap_test.cpp:function 0(): error: undefined reference to 'leap::is_leap_year(int)'",
    'use-a-vector-for-a-size-that-varies':
      'leap.cpp:4:6: error: ISO C++ forbids variable length array ‘a’ [-Werror=vla]',
    'compare-numbers-of-the-same-kind':
      'leap.cpp:4:29: error: comparison of integer expressions of different signedness: ‘int’ and ‘unsigned int’ [-Werror=sign-compare]',
    'use-it-or-remove-it': 'leap.cpp:3:23: error: unused parameter ‘year’ [-Werror=unused-parameter]',
    'return-on-every-path': 'leap.cpp:5:1: error: control reaches end of non-void function [-Werror=return-type]',
  },
};
