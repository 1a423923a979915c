export default [
  {
    note: 'elixir/enum',
    remark: 'build-the-list-from-the-front',
    triggers: [
      'Enum.reduce(items, [], fn x, acc -> acc ++ [x * 2] end)',
      'defp go([h | t], acc), do: go(t, acc ++ [h])',
    ],
    ignores: ['defp go([h | t], acc), do: go(t, [h | acc])', 'def add(list, x), do: keep(list ++ [x])'],
  },
  {
    note: 'elixir/enum',
    remark: 'this-reduce-is-a-map',
    triggers: ['items |> Enum.reduce([], fn x, acc -> [x * 2 | acc] end) |> Enum.reverse()'],
    ignores: ['items |> Enum.reduce([], fn x, acc -> [x * 2 | acc] end)'],
  },
  {
    note: 'elixir/enum',
    remark: 'let-enum-sum-do-the-adding',
    triggers: ['Enum.reduce(counts, 0, fn n, sum -> sum + n end)'],
    ignores: ['Enum.reduce(counts, 0, fn n, sum -> sum + 1 end)'],
  },
  {
    note: 'elixir/enum',
    remark: 'let-enum-frequencies-count',
    triggers: ['Enum.reduce(words, %{}, fn w, acc -> Map.update(acc, w, 1, &(&1 + 1)) end)'],
    ignores: ['Enum.frequencies(words)'],
  },
  {
    note: 'elixir/enum',
    remark: 'count-with-a-condition',
    triggers: [
      'items |> Enum.filter(fun) |> Enum.count()',
      'Enum.filter(items, fun) |> Enum.count()',
      'items |> Enum.filter(fun) |> length()',
      'Enum.filter(items, fun) |> length()',
      'Enum.reduce(xs, 0, fn x, n -> if x > 1, do: n + 1, else: n end)',
    ],
    ignores: ['Enum.count(items, fun)'],
  },
  {
    note: 'elixir/enum',
    remark: 'map-and-join-in-one-step',
    triggers: ['items |> Enum.map(fun) |> Enum.join()', 'Enum.map(items, fun) |> Enum.join()'],
    ignores: ['Enum.map_join(items, " ", fun)'],
  },
  {
    note: 'elixir/enum',
    remark: 'build-the-map-with-map-new',
    triggers: [
      'items |> Enum.map(fun) |> Enum.into(%{})',
      'Enum.map(items, fun) |> Enum.into(%{})',
      'items |> Enum.map(fun) |> Map.new()',
      'Enum.map(items, fun) |> Map.new()',
    ],
    ignores: ['Map.new(items, fun)'],
  },
  {
    note: 'elixir/enum',
    remark: 'use-flat-map',
    triggers: [
      'items |> Enum.map(fun) |> List.flatten()',
      'Enum.map(items, fun) |> List.flatten()',
      'items |> Enum.map(fun) |> Enum.concat()',
      'Enum.map(items, fun) |> Enum.concat()',
    ],
    ignores: ['Enum.flat_map(items, fun)'],
  },
  {
    note: 'elixir/enum',
    remark: 'ask-for-the-one-you-need',
    triggers: [
      'items |> Enum.filter(fun) |> List.first()',
      'Enum.filter(items, fun) |> List.first()',
      'items |> Enum.filter(fun) |> hd()',
      'Enum.filter(items, fun) |> hd()',
    ],
    ignores: ['Enum.find(items, fun)'],
  },
  {
    note: 'elixir/enum',
    remark: 'walk-the-list-instead-of-indexing-it',
    triggers: ['Enum.map(0..last, fn i -> Enum.at(items, i) end)'],
    ignores: ['Enum.at(items, 2)'],
  },
  {
    note: 'elixir/enum',
    remark: 'let-map-update-handle-both-cases',
    triggers: [
      'if Map.has_key?(m, k) do\n  Map.put(m, k, 2)\nelse\n  Map.put(m, k, 1)\nend',
      'Map.put(m, k, Map.get(m, k, 0) + 1)',
    ],
    ignores: ['Map.put(m, k, Map.get(other, k))'],
  },
  {
    note: 'elixir/enum',
    remark: 'leave-the-range-as-it-is',
    triggers: ['Enum.to_list(1..n) |> Enum.map(fun)', 'Enum.filter(Enum.to_list(1..n), fun)'],
    ignores: ['Enum.map(1..n, fun)'],
  },
  {
    note: 'elixir/enum',
    remark: 'take-from-the-stream-with-enum',
    triggers: ['items |> Stream.take(count) |> Enum.to_list()', 'Stream.take(items, count) |> Enum.to_list()'],
    ignores: ['Enum.take(items, count)'],
  },
];
