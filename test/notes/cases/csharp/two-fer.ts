export default [
  {
    note: 'csharp/two-fer',
    remark: 'use-an-optional-parameter',
    triggers: [
      'class C { string Speak() => Speak("you"); }',
      'class C { string Speak(string name = null) => $"One for {name ?? "you"}"; }',
    ],
    ignores: ['class C { string Speak(string name = "you") => name; }'],
  },
  {
    note: 'csharp/two-fer',
    remark: 'a-default-for-the-name',
    triggers: ['class C { string Speak(string name = "you") => name; }'],
    ignores: ['class C { string Speak(string name) => name; }'],
  },
];
