export default [
  {
    note: 'elixir/basketball-website',
    remark: 'leaving-the-walk-to-get-in',
    triggers: ['def get_in_path(data, path), do: get_in(data, String.split(path, "."))'],
    ignores: ['def extract_from_path(data, path), do: get_in_path(data, path)'],
  },
  {
    note: 'elixir/basketball-website',
    remark: 'walk-the-path-yourself-once',
    triggers: ['def extract_from_path(data, path), do: get_in_path(data, path)'],
    ignores: ['def get_in_path(data, path), do: get_in(data, String.split(path, "."))'],
  },
  {
    note: 'elixir/basketball-website',
    remark: 'access-handles-nil-for-you',
    triggers: ['defp walk(nil, _), do: nil'],
    ignores: ['def get_in_path(data, path), do: get_in(data, String.split(path, "."))'],
  },
];
