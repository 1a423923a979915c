export default [
  {
    note: 'javascript/pizza-order',
    remark: 'try-it-with-recursion',
    triggers: ['function pizzaPrice(p, ...es) { for (const e of es) add(e); }'],
    ignores: ['function orderPrice(os) { for (const o of os) add(o); }'],
  },
];
