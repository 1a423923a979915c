export default [
  {
    note: 'elixir/take-a-number',
    remark: 'state-in-a-receive-loop',
    triggers: ['defp loop(n) do\n  receive do\n    _ -> loop(n)\n  end\nend'],
    ignores: ['def loop(n) do\n  receive do\n    _ -> loop(n)\n  end\nend'],
  },
  {
    note: 'elixir/take-a-number',
    remark: 'keep-the-loop-private',
    triggers: ['def loop(n) do\n  receive do\n    _ -> loop(n)\n  end\nend'],
    ignores: ['defp loop(n) do\n  receive do\n    _ -> loop(n)\n  end\nend'],
  },
];
