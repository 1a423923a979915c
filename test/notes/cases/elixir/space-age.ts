export default [
  {
    note: 'elixir/space-age',
    remark: 'periods-apart-from-the-formula',
    triggers: ['@periods %{mercury: 0.2408467}'],
    ignores: ['[s / 0.2408467, s / 0.61519726, s / 1.8808158]'],
  },
  {
    note: 'elixir/space-age',
    remark: 'write-the-formula-once',
    triggers: ['[s / 0.2408467, s / 0.61519726, s / 1.8808158]'],
    ignores: ['@periods %{mercury: 0.2408467}'],
  },
];
