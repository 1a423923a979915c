export default [
  {
    note: 'java/classes',
    remark: 'Keep the running total out of the fields',
    triggers: ['class A { int score; int getScore() { for (int n : ns) { score += n; } return score; } }'],
    ignores: [
      'class A { int score; int getScore() { int score = 0; for (int n : ns) { score += n; } return score; } }',
    ],
  },
  {
    note: 'java/classes',
    remark: 'Make the fields private',
    triggers: ['class Car { int battery; }'],
    ignores: ['class Car { private int battery; }'],
  },
  {
    note: 'java/classes',
    remark: 'Make the unchanging field final',
    triggers: ['class Car { private int speed; Car(int s) { this.speed = s; } }'],
    ignores: [
      'class Car { private int speed; Car(int s) { this.speed = s; } void brake() { speed--; } }',
      'class Car { private final int speed; Car(int s) { speed = s; } }',
    ],
  },
  {
    note: 'java/classes',
    remark: 'Make the constant static final',
    triggers: ['class Pay { private double base = 1000.0; }'],
    ignores: [
      'class Pay { private static final double BASE = 1000.0; }',
      'class Car { private int battery = 100; void drive() { battery--; } }',
    ],
  },
  {
    note: 'java/classes',
    remark: 'Move the fixed table into a constant',
    triggers: ['int code(String c) { String[] colors = {"black", "brown", "red", "orange"}; return find(colors, c); }'],
    ignores: ['class A { static final String[] COLORS = {"black", "brown", "red", "orange"}; }'],
  },
  {
    note: 'java/classes',
    remark: "Keep each object's state out of static fields",
    triggers: ['class Word { static String text; Word(String t) { text = t; } }'],
    ignores: ['class Word { String text; Word(String t) { text = t; } }'],
  },
  {
    note: 'java/classes',
    remark: 'Declare with the interface type',
    triggers: ['ArrayList<String> names = new ArrayList<>();'],
    ignores: ['List<String> names = new ArrayList<>();'],
  },
  {
    note: 'java/classes',
    remark: 'Let the compiler infer the type arguments',
    triggers: ['List<String> names = new ArrayList<String>();'],
    ignores: ['var names = new ArrayList<String>();'],
  },
  {
    note: 'java/classes',
    remark: 'Fill the map with Map.of',
    triggers: ["void f() { m.put('a', 1); m.put('b', 2); m.put('c', 3); m.put('d', 4); }"],
    ignores: ['void f() { m.put(key, 1); }'],
  },
  {
    note: 'java/classes',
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
    note: 'java/classes',
    remark: 'Remember what you have seen in a set',
    triggers: [
      'void f() { List<Integer> seen = new ArrayList<>(); for (int n : ns) { if (!seen.contains(n)) { seen.add(n); } } }',
    ],
    ignores: ['void f() { Set<Integer> seen = new HashSet<>(); for (int n : ns) { seen.add(n); } }'],
  },
  {
    note: 'java/classes',
    remark: "Leave the caller's list alone",
    triggers: ['int top(List<Integer> scores) { Collections.sort(scores); return scores.get(0); }'],
    ignores: [
      'int top(List<Integer> scores) { var copy = new ArrayList<>(scores); Collections.sort(copy); return copy.get(0); }',
    ],
  },
  {
    note: 'java/classes',
    remark: 'Use the primitive type',
    triggers: ['void f() { Integer sum = 0; }'],
    ignores: ['void f() { int sum = 0; }'],
  },
  {
    note: 'java/classes',
    remark: 'Mark the override',
    triggers: ['class A { public String toString() { return "a"; } }'],
    ignores: ['class A { @Override public String toString() { return "a"; } }'],
  },
  {
    note: 'java/classes',
    remark: 'Named constants',
    triggers: ['class A { private static final int LIMIT = 5; }'],
    ignores: ['class A { private int limit = 5; }'],
  },
  {
    note: 'java/classes',
    remark: 'Private final fields',
    triggers: ['class A { private final int speed; }'],
    ignores: ['class A { int speed; }'],
  },
  {
    note: 'java/classes',
    remark: 'Private helpers',
    triggers: ['class A { private int half(int n) { return n / 2; } }'],
    ignores: ['class A { int half(int n) { return n / 2; } }'],
  },
  {
    note: 'java/classes',
    remark: "Do not hand out the object's own array",
    triggers: ['class A { private final int[] days; int[] getDays() { return days; } }'],
    ignores: ['class A { private final int[] days; int[] getDays() { return days.clone(); } }'],
  },
];
