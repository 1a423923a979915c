export default [
  {
    note: 'ruby/amusement-park',
    remark: 'assign-plainly-in-initialize',
    triggers: ['def initialize(height)\n  @height ||= height\nend'],
    ignores: ['def initialize(height)\n  @height = height\nend'],
  },
  {
    note: 'ruby/amusement-park',
    remark: 'use-nil-for-no-pass',
    triggers: ['@pass_id = false'],
    ignores: ['@pass_id = nil'],
  },
  {
    note: 'ruby/amusement-park',
    remark: 'nil-for-a-revoked-pass',
    triggers: ['def revoke_pass!\n  @pass_id = nil\nend'],
    ignores: ['def revoke_pass!\n  @pass_id = 0\nend'],
  },
];
