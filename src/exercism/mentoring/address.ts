export interface MentoringAddress {
  kind: 'request' | 'discussion';
  /** Not the solution's. */
  uuid: string;
}

const ADDRESS =
  /^["'`<“‘]*(?:https?:\/\/[^/\s]+|(?:[\w-]+\.)?exercism\.(?:org|io))(?:\/[\w-]+)?\/mentoring\/(request|discussion)s\/([0-9a-f][0-9a-f-]{31,35})(?:[/?#"'`>”’]|$)/;

/** What the address of a request's or a discussion's page names, as it is pasted. */
export function mentoringAddress(text: string): MentoringAddress | undefined {
  const [, kind, uuid] = ADDRESS.exec(text.trim().toLowerCase()) ?? [];
  return uuid ? { kind: kind === 'request' ? 'request' : 'discussion', uuid } : undefined;
}
