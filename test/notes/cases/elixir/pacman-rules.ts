export default [
  {
    note: 'elixir/pacman-rules',
    remark: 'winning-built-on-losing',
    triggers: ['def win?(all, pellet, ghost), do: all and not lose?(pellet, ghost)'],
    ignores: ['def win?(all, pellet, ghost), do: all and (pellet or not ghost)'],
  },
  {
    note: 'elixir/pacman-rules',
    remark: 'reuse-the-rule-for-losing',
    triggers: ['def win?(all, pellet, ghost), do: all and (pellet or not ghost)'],
    ignores: ['def win?(all, pellet, ghost), do: all and not lose?(pellet, ghost)'],
  },
  {
    note: 'elixir/pacman-rules',
    remark: 'use-the-strict-boolean-operators',
    triggers: ['def score?(a, b), do: a || b'],
    ignores: ['def win?(all, pellet, ghost), do: all and not lose?(pellet, ghost)'],
  },
];
