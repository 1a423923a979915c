export default [
  {
    note: 'ruby/amusement-park-improvements',
    remark: 'combine-the-two-predicates',
    triggers: ['def allowed_to_ride?(least)\n  @pass_id && @height >= least\nend'],
    ignores: ['def allowed_to_ride?(least)\n  has_pass? && fits_ride?(least)\nend'],
  },
  {
    note: 'ruby/amusement-park-improvements',
    remark: 'use-for-conditions',
    triggers: ['ok = has_pass? & fits'],
    ignores: ['ok = has_pass? && fits'],
  },
  {
    note: 'ruby/amusement-park-improvements',
    remark: 'predicates-combined',
    triggers: ['ok = has_pass? && fits_ride?(least)'],
    ignores: ['ok = has_pass?'],
  },
];
