export default [
  {
    note: 'java/collections',
    remark: 'Move the fixed table into a constant',
    triggers: ['int code(String c) { String[] colors = {"black", "brown", "red", "orange"}; return find(colors, c); }'],
    ignores: ['class A { static final String[] COLORS = {"black", "brown", "red", "orange"}; }'],
  },
  {
    note: 'java/collections',
    remark: 'Declare with the interface type',
    triggers: ['ArrayList<String> names = new ArrayList<>();'],
    ignores: ['List<String> names = new ArrayList<>();'],
  },
  {
    note: 'java/collections',
    remark: 'Let the compiler infer the type arguments',
    triggers: ['List<String> names = new ArrayList<String>();'],
    ignores: ['var names = new ArrayList<String>();'],
  },
  {
    note: 'java/collections',
    remark: 'Fill the map with Map.of',
    triggers: ["void f() { m.put('a', 1); m.put('b', 2); m.put('c', 3); m.put('d', 4); }"],
    ignores: ['void f() { m.put(key, 1); }'],
  },
  {
    note: 'java/collections',
    remark: 'Count with merge',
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
    remark: 'Remember what you have seen in a set',
    triggers: [
      'void f() { List<Integer> seen = new ArrayList<>(); for (int n : ns) { if (!seen.contains(n)) { seen.add(n); } } }',
    ],
    ignores: ['void f() { Set<Integer> seen = new HashSet<>(); for (int n : ns) { seen.add(n); } }'],
  },
  {
    note: 'java/collections',
    remark: "Leave the caller's list alone",
    triggers: ['int top(List<Integer> scores) { Collections.sort(scores); return scores.get(0); }'],
    ignores: [
      'int top(List<Integer> scores) { var copy = new ArrayList<>(scores); Collections.sort(copy); return copy.get(0); }',
    ],
  },
  {
    note: 'java/collections',
    remark: "Do not hand out the object's own array",
    triggers: ['class A { private final int[] days; int[] getDays() { return days; } }'],
    ignores: ['class A { private final int[] days; int[] getDays() { return days.clone(); } }'],
  },
];
