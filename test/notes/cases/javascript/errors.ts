export default [
  {
    note: 'javascript/errors',
    remark: 'throw-an-error-object',
    triggers: ["throw 'strands must be of equal length';", 'throw "no such square";'],
    ignores: ["throw new Error('no such square');", 'throw error;'],
  },
  {
    note: 'javascript/errors',
    remark: 'throw-the-error-instead-of-returning-it',
    triggers: ["function f(n) { if (n < 0) return new Error('negative'); }"],
    ignores: ["function f(n) { if (n < 0) throw new Error('negative'); }"],
  },
  {
    note: 'javascript/errors',
    remark: 'let-the-error-pass-through',
    triggers: ['try { run(); } catch (error) { throw error; }'],
    ignores: [
      'try { run(); } catch (error) { close(); throw error; }',
      "try { run(); } catch (error) { throw new Error('failed', { cause: error }); }",
    ],
  },
  {
    note: 'javascript/errors',
    remark: 'say-what-went-wrong',
    triggers: ['throw new Error();'],
    ignores: ["throw new Error('Too few sides');"],
  },
  {
    note: 'javascript/errors',
    remark: 'do-not-swallow-the-error',
    triggers: ['try { go(); } catch (e) {}'],
    ignores: ['try { go(); } catch (e) { retry(); }'],
  },
];
