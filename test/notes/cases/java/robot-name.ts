export default [
  {
    note: 'java/robot-name',
    remark: 'remember-the-names-in-use',
    triggers: ['class Robot { private String name = draw(); }'],
    ignores: ['class Robot { private static final Set<String> USED = new HashSet<>(); }'],
  },
  {
    note: 'java/robot-name',
    remark: 'a-set-of-the-names-in-use',
    triggers: ['class Robot { private static final Set<String> USED = new HashSet<>(); }'],
    ignores: ['class Robot { private static final List<String> USED = new ArrayList<>(); }'],
  },
  {
    note: 'java/robot-name',
    remark: 'keep-the-used-names-in-a-set',
    triggers: [
      'class Robot { static List<String> used = new ArrayList<>(); boolean f() { return used.contains(name); } }',
    ],
    ignores: ['class Robot { static Set<String> used = new HashSet<>(); boolean f() { return used.contains(name); } }'],
  },
];
