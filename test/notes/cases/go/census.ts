export default [
  {
    note: 'go/census',
    remark: 'a-nil-map-can-be-read',
    triggers: ['func (r *R) HasRequiredInfo() bool { return r.Address != nil && r.Address["street"] != "" }'],
    ignores: ['func (r *R) HasRequiredInfo() bool { return r.Address["street"] != "" }'],
  },
  {
    note: 'go/census',
    remark: 'reset-the-whole-struct',
    triggers: ['func f() {\nr.Age = 0\n}'],
    ignores: ['func f() {\n*r = Resident{}\n}'],
  },
  {
    note: 'go/census',
    remark: 'resetting-with-the-zero-value',
    triggers: ['func f() {\n*r = Resident{}\n}'],
    ignores: ['func f() {\nr.Age = 0\n}'],
  },
];
