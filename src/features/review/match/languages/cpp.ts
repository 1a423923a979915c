import { c } from './c.ts';
import { profile } from './profile.ts';

export const cpp = profile({
  ...c,
  grammar: 'cpp',
  extensions: ['cpp', 'cc', 'cxx', 'h', 'hpp'],
  contexts: [...c.contexts, 'class C { … };', 'void f() { try {} … }'],
});
