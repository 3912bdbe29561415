export const definedEntries = (options: object): [string, unknown][] =>
  Object.entries(options).filter(([, value]) => value !== undefined);

export const escapeAttribute = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** A value as it is written inside a double-quoted attribute. A callback stands as its key. */
export function expression(value: unknown): string {
  if (typeof value === 'string') return `'${escapeAttribute(value.replace(/['\\]/g, '\\$&'))}'`;
  if (typeof value !== 'object' || value === null) return String(value);

  const fields = definedEntries(value).map(([key, each]) =>
    typeof each === 'function' ? key : `${key}: ${expression(each)}`,
  );
  return `{ ${fields.join(', ')} }`;
}
