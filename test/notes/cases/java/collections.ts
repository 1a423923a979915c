export default [
  {
    note: 'java/collections',
    remark: 'move-the-fixed-table-into-a-constant',
    triggers: ['int code(String c) { String[] colors = {"black", "brown", "red", "orange"}; return find(colors, c); }'],
    ignores: ['class A { static final String[] COLORS = {"black", "brown", "red", "orange"}; }'],
  },
  {
    note: 'java/collections',
    remark: 'declare-with-the-interface-type',
    triggers: ['ArrayList<String> names = new ArrayList<>();'],
    ignores: ['List<String> names = new ArrayList<>();'],
  },
  {
    note: 'java/collections',
    remark: 'let-the-compiler-infer-the-type-arguments',
    triggers: ['List<String> names = new ArrayList<String>();'],
    ignores: ['var names = new ArrayList<String>();'],
  },
  {
    note: 'java/collections',
    remark: 'fill-the-map-with-map-of',
    triggers: ["void f() { m.put('a', 1); m.put('b', 2); m.put('c', 3); m.put('d', 4); }"],
    ignores: ['void f() { m.put(key, 1); }'],
  },
  {
    note: 'java/collections',
    remark: 'count-with-merge',
    triggers: [
      'void f() { if (m.containsKey(k)) { int n = m.get(k); m.put(k, n + 1); } else m.put(k, 1); }',
      'void f() { counts.put(c, counts.get(c) + 1); }',
    ],
    ignores: ['void f() { counts.put(word, 1); }'],
    fixes: [
      [
        'void f() { counts.put(word, counts.getOrDefault(word, 0) + 1); }',
        'void f() { counts.merge(word, 1, Integer::sum); }',
      ],
    ],
  },
  {
    note: 'java/collections',
    remark: 'remember-what-you-have-seen-in-a-set',
    triggers: [
      'void f() { List<Integer> seen = new ArrayList<>(); for (int n : ns) { if (!seen.contains(n)) { seen.add(n); } } }',
    ],
    ignores: ['void f() { Set<Integer> seen = new HashSet<>(); for (int n : ns) { seen.add(n); } }'],
  },
  {
    note: 'java/collections',
    remark: 'leave-the-callers-list-alone',
    triggers: ['int top(List<Integer> scores) { Collections.sort(scores); return scores.get(0); }'],
    ignores: [
      'int top(List<Integer> scores) { var copy = new ArrayList<>(scores); Collections.sort(copy); return copy.get(0); }',
    ],
  },
  {
    note: 'java/collections',
    remark: 'do-not-hand-out-the-objects-own-array',
    triggers: ['class A { private final int[] days; int[] getDays() { return days; } }'],
    ignores: ['class A { private final int[] days; int[] getDays() { return days.clone(); } }'],
  },
  {
    note: 'java/collections',
    remark: 'use-a-deque-as-the-stack',
    triggers: [
      'void f() { Stack<Character> open = new Stack<>(); }',
      'void f() { List<Character> stack = new ArrayList<>(); }',
    ],
    ignores: ['void f() { Deque<Character> stack = new ArrayDeque<>(); }'],
  },
  {
    note: 'java/collections',
    remark: 'create-the-missing-entry-with-computeifabsent',
    triggers: ['void f() { if (!m.containsKey(k)) { m.put(k, new ArrayList<>()); } }'],
    ignores: ['void f() { if (!m.containsKey(k)) { m.put(k, 0); } }'],
  },
  {
    note: 'java/collections',
    remark: 'add-them-all-at-once',
    triggers: ['void f() { List<String> all = new ArrayList<>(); for (String s : more) { all.add(s); } }'],
    ignores: [
      'void f() { Bag all = new Bag(); for (String s : more) { all.add(s); } }',
      'void f() { for (String s : more) { all.add(s.trim()); } }',
    ],
  },
  {
    note: 'java/collections',
    remark: 'fill-the-list-with-list-of',
    triggers: ['void f() { l.add("a"); l.add("b"); l.add("c"); l.add("d"); }'],
    ignores: ['void f() { l.add("a"); l.add(b); }'],
  },
  {
    note: 'java/collections',
    remark: 'compile-the-pattern-once',
    triggers: ['class A { void f() { Pattern p = Pattern.compile("a+"); } }'],
    ignores: ['class A { static final Pattern P = Pattern.compile("a+"); }'],
  },
  {
    note: 'java/collections',
    remark: 'leave-out-the-double-braces',
    triggers: ['class A { Set<Integer> s = new HashSet<>() {{ add(0); }}; }'],
    ignores: ['class A { Set<Integer> s = new HashSet<>(Set.of(0)); }'],
  },
  {
    note: 'java/collections',
    remark: 'say-what-the-collection-holds',
    triggers: [
      'import java.util.*;\nclass A { List names; }',
      'import java.util.*;\nclass A { List<String> names = new ArrayList(); }',
    ],
    ignores: [
      'import java.util.*;\nclass A { List<String> names = new ArrayList<>(); Map.Entry<A, A> e; }',
      'import java.util.List;\nclass Stack { Stack rest; }',
    ],
  },
];
