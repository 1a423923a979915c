export default [
  {
    note: 'elixir/log-level',
    remark: 'deciding-on-the-label',
    triggers: ['def alert_recipient(l, old?) do\n  label = to_label(l, old?)\n  if label == :fatal, do: :ops\nend'],
    ignores: ['def alert_recipient(l, old?), do: if(l == 4, do: :ops)'],
  },
  {
    note: 'elixir/log-level',
    remark: 'decide-on-the-label',
    triggers: ['def alert_recipient(l, old?), do: if(l == 4, do: :ops)'],
    ignores: ['def alert_recipient(l, old?) do\n  label = to_label(l, old?)\n  if label == :fatal, do: :ops\nend'],
  },
  {
    note: 'elixir/log-level',
    remark: 'work-out-the-label-once',
    triggers: ['def alert_recipient(l, o), do: to_label(l, o) == :error or to_label(l, o) == :fatal'],
    ignores: ['def alert_recipient(l, old?) do\n  label = to_label(l, old?)\n  if label == :fatal, do: :ops\nend'],
  },
  {
    note: 'elixir/log-level',
    remark: 'use-the-boolean-as-it-is',
    triggers: ['level == 0 and legacy? == false'],
    ignores: ['def alert_recipient(l, old?) do\n  label = to_label(l, old?)\n  if label == :fatal, do: :ops\nend'],
  },
];
