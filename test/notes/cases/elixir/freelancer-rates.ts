export default [
  {
    note: 'elixir/freelancer-rates',
    remark: 'rates-that-build-on-each-other',
    triggers: ['def days_in_budget(b, h, d), do: Float.floor(b / apply_discount(daily_rate(h), d), 1)'],
    ignores: ['def monthly_rate(h, d), do: ceil(h * 8 * 22 * (1 - d / 100))'],
  },
  {
    note: 'elixir/freelancer-rates',
    remark: 'reuse-the-earlier-functions',
    triggers: ['def monthly_rate(h, d), do: ceil(h * 8 * 22 * (1 - d / 100))'],
    ignores: ['def days_in_budget(b, h, d), do: Float.floor(b / apply_discount(daily_rate(h), d), 1)'],
  },
  {
    note: 'elixir/freelancer-rates',
    remark: 'round-up-in-one-step',
    triggers: ['def monthly_rate(h, d), do: trunc(Float.ceil(h * d))'],
    ignores: ['def days_in_budget(b, h, d), do: Float.floor(b / apply_discount(daily_rate(h), d), 1)'],
  },
  {
    note: 'elixir/freelancer-rates',
    remark: 'let-float-floor-keep-one-decimal',
    triggers: ['def days_in_budget(b, r, _), do: Float.floor(b / r * 10) / 10'],
    ignores: ['def days_in_budget(b, h, d), do: Float.floor(b / apply_discount(daily_rate(h), d), 1)'],
  },
];
