export default [
  {
    note: 'csharp/errors',
    remark: 'say-what-went-wrong',
    triggers: ['void F() { throw new ArgumentException(); }'],
    ignores: ['void F() { throw new ArgumentException("Too short", nameof(text)); }'],
  },
  {
    note: 'csharp/errors',
    remark: 'throw-a-specific-exception',
    triggers: ['void F() { throw new Exception("bad"); }'],
    ignores: ['void F() { throw new ArgumentException("bad"); }'],
  },
  {
    note: 'csharp/errors',
    remark: 'the-first-argument-is-the-parameters-name',
    triggers: ['void F() { throw new ArgumentOutOfRangeException("Must be positive"); }'],
    ignores: ['void F() { throw new ArgumentOutOfRangeException("number"); }'],
  },
  {
    note: 'csharp/errors',
    remark: 'rethrow-with-throw-alone',
    triggers: ['void F() { try { Go(); } catch (Exception e) { throw e; } }'],
    ignores: ['void F() { try { Go(); } catch (Exception e) { throw; } }'],
  },
  {
    note: 'csharp/errors',
    remark: 'catch-only-what-you-expect',
    triggers: ['void F() { try { Go(); } catch { return 0; } }'],
    ignores: ['void F() { try { Go(); } catch (FormatException) { return 0; } }'],
  },
  {
    note: 'csharp/errors',
    remark: 'fall-back-with',
    ignores: ['void F() { if (name == null) other = "you"; }'],
    fixes: [
      ['void F() { if (name == null) name = "you"; }', 'void F() { name ??= "you"; }'],
      [
        'class C { void F() { var answer = name == null ? fallback : name; } }',
        'class C { void F() { var answer = name ?? fallback; } }',
      ],
      [
        'class C { void F() { var answer = name != null ? name : fallback; } }',
        'class C { void F() { var answer = name ?? fallback; } }',
      ],
    ],
  },
  {
    note: 'csharp/errors',
    remark: 'check-instead-of-catching',
    triggers: ['class C { void F() { try { n = d[k]; } catch (KeyNotFoundException) { n = 0; } } }'],
    ignores: ['class C { void F() { try { G(); } catch (IOException) { H(); } } }'],
  },
];
