export default [
  {
    note: 'elixir/name-badge',
    remark: 'relying-on-nil-being-falsy',
    triggers: ['prefix = if id, do: "[#{id}] - ", else: ""'],
    ignores: ['if id == nil, do: "", else: "x"'],
  },
  {
    note: 'elixir/name-badge',
    remark: 'let-nil-be-the-condition',
    triggers: ['if id == nil, do: "", else: "x"'],
    ignores: ['prefix = if id, do: "[#{id}] - ", else: ""'],
  },
  {
    note: 'elixir/name-badge',
    remark: 'build-the-badge-once',
    triggers: ['if(a, do: "#{name} a", else: if(b, do: "#{name} b", else: "#{name}"))'],
    ignores: ['prefix = if id, do: "[#{id}] - ", else: ""'],
  },
];
