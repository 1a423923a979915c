export default [
  {
    note: 'javascript/factory-sensors',
    remark: 'tell-errors-apart-with-instanceof',
    triggers: ['try { go(); } catch (e) { if (e.constructor === A) stop(); }'],
    ignores: ['try { go(); } catch (e) { if (e instanceof A) stop(); }'],
  },
  {
    note: 'javascript/factory-sensors',
    remark: 'test-for-null-only',
    triggers: ['if (!temperature) throw new ArgumentError();'],
    ignores: ['if (temperature === null) throw new ArgumentError();'],
  },
];
