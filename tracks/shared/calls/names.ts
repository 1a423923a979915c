/** The words of a slug, a title or a camel-case name. */
function wordsOf(name: string): string[] {
  return (
    name
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  );
}

export function snakeCase(name: string): string {
  return wordsOf(name).join('_');
}

export function pascalCase(name: string): string {
  return wordsOf(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

export function camelCase(name: string): string {
  return pascalCase(name).replace(/^./, (first) => first.toLowerCase());
}

/** `$one, $two`, for a call's code. */
export function argumentList(parameters: string[]): string {
  return parameters.map((name) => `$${name}`).join(', ');
}
