import { HASH_COMMENTS, profile } from './profile.ts';

export const bash = profile({ grammar: 'bash', extensions: ['sh', 'bash'], commentSyntax: HASH_COMMENTS });
