const warned = new Set<string>();

/** Warns once for each message. Guard calls with `NODE_ENV`, so that production drops the text. */
export function warn(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`[animate] ${message}`);
}

/** Shows a user's value in a message. */
export function quote(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
