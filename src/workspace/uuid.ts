export const UUID_PATTERN = '[0-9a-f]{8}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{12}';
const BARE = new RegExp(`^${UUID_PATTERN}$`, 'i');

export const WHERE_THE_UUID_IS =
  "On the request's or the discussion's page, copy the line `exercism download --uuid=…` from the download button " +
  "above the student's code, and paste it after `xr`.";

/** A uuid as the API spells it: 32 lower-case hex digits. */
export function asUuid(text: string | undefined): string | undefined {
  return text !== undefined && BARE.test(text) ? text.replaceAll('-', '').toLowerCase() : undefined;
}
