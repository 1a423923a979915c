/** The dotted version in the last `FROM` line of a Dockerfile that matches. The pattern's first group is that version. */
export function imageVersion(dockerfile: string | undefined, pattern: RegExp): string | undefined {
  const images = dockerfile?.match(/^FROM .*/gim) ?? [];
  return images.flatMap((line) => pattern.exec(line)?.[1] ?? []).at(-1);
}
