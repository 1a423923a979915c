export default [
  {
    note: 'cpp/headers',
    remark: 'keep-using-namespace-out-of-headers',
    triggers: ['#pragma once\nusing namespace std;'],
    ignores: ['using namespace std;'],
  },
  {
    note: 'cpp/headers',
    remark: 'write-std-rather-than-using-namespace',
    triggers: ['using namespace std;'],
    ignores: ['using std::string;'],
  },
  {
    note: 'cpp/headers',
    remark: 'include-the-standard-headers-by-name',
    triggers: ['#include <bits/stdc++.h>\n'],
    ignores: ['#include <vector>\n'],
  },
  {
    note: 'cpp/headers',
    remark: 'use-the-c-names-of-the-c-headers',
    triggers: ['#include <math.h>\n'],
    ignores: ['#include <cmath>\n'],
  },
  {
    note: 'cpp/headers',
    remark: 'remove-the-unused-iostream',
    triggers: ['#include <iostream>\nint f();'],
    ignores: ['#include <iostream>\nvoid f() { std::cout << 1; }'],
  },
  {
    note: 'cpp/headers',
    remark: 'use-a-constant-instead-of-a-macro',
    triggers: ['#define LIMIT 64\n'],
    ignores: ['#define LEAP_H\n'],
  },
  {
    note: 'cpp/headers',
    remark: 'put-the-definitions-in-the-cpp-file',
    triggers: ['#pragma once\nint twice(int n) { return 2 * n; }'],
    ignores: [
      'int twice(int n) { return 2 * n; }',
      '#pragma once\ninline int twice(int n) { return 2 * n; }',
      '#pragma once\ntemplate <typename T> T twice(T n) { return 2 * n; }',
      '#pragma once\nclass A { int twice(int n) { return 2 * n; } };',
    ],
  },
  {
    note: 'cpp/headers',
    remark: 'keep-using-declarations-out-of-headers',
    triggers: [
      '#pragma once\nusing std::string;',
      '#ifndef BOB_H\n#define BOB_H\nnamespace bob {\nusing std::vector;\n}\n#endif',
    ],
    ignores: [
      'using std::string;',
      '#pragma once\nusing name = std::string;',
      '#pragma once\ninline void f() { using std::swap; }',
    ],
  },
  {
    note: 'cpp/headers',
    remark: 'include-what-you-use',
    triggers: ['#include <string>\nuint64_t square(int n);'],
    ignores: ['#include <cstdint>\nuint64_t square(int n);'],
  },
  {
    note: 'cpp/headers',
    remark: 'include-stdexcept-for-the-exceptions',
    triggers: ['void f() { throw std::domain_error("too long"); }'],
    ignores: ['#include <stdexcept>\nvoid f() { throw std::domain_error("too long"); }'],
  },
  {
    note: 'cpp/headers',
    remark: 'include-algorithm-for-the-algorithms',
    triggers: ['void f() { std::sort(v.begin(), v.end()); }'],
    ignores: ['#include <algorithm>\nvoid f() { std::sort(v.begin(), v.end()); }'],
  },
  {
    note: 'cpp/headers',
    remark: 'keep-the-helpers-to-this-file',
    triggers: [
      '#include "bob.h"\nbool is_question(S s) { return s.back() == \'?\'; }\nint hey(S s) { return is_question(s); }',
    ],
    ignores: [
      '#include "bob.h"\nnamespace { bool is_question(S s) { return s.back() == \'?\'; } }\nint hey(S s) { return is_question(s); }',
    ],
  },
  {
    note: 'cpp/headers',
    remark: 'guard-the-header',
    triggers: ['namespace anagram { class anagram { public: bool matches(); }; }'],
    ignores: ['#pragma once\nnamespace anagram { class anagram { public: bool matches(); }; }'],
  },
  {
    note: 'cpp/headers',
    remark: 'leave-double-underscores-to-the-compiler',
    triggers: ['#define __SPACE_AGE_H__\n'],
    ignores: ['#define SPACE_AGE_H\n'],
  },
];
