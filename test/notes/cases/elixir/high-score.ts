export default [
  {
    note: 'elixir/high-score',
    remark: 'updating-with-map-update',
    triggers: ['def update_score(m, k, n), do: Map.update(m, k, n, &(&1 + n))'],
    ignores: ['def update_score(m, k, n), do: Map.put(m, k, Map.get(m, k, 0) + n)'],
  },
  {
    note: 'elixir/high-score',
    remark: 'update-with-one-call',
    triggers: ['def update_score(m, k, n), do: Map.put(m, k, Map.get(m, k, 0) + n)'],
    ignores: ['def update_score(m, k, n), do: Map.update(m, k, n, &(&1 + n))'],
  },
  {
    note: 'elixir/high-score',
    remark: 'name-the-initial-score',
    triggers: ['def add_player(m, k, score \\\\ 0), do: Map.put(m, k, score)'],
    ignores: ['def update_score(m, k, n), do: Map.update(m, k, n, &(&1 + n))'],
  },
  {
    note: 'elixir/high-score',
    remark: 'set-a-score-with-map-put',
    triggers: ['def reset_score(m, k), do: Map.update(m, k, 0, fn _ -> 0 end)'],
    ignores: ['def update_score(m, k, n), do: Map.update(m, k, n, &(&1 + n))'],
  },
];
