import type { TokenSource } from '../read/sources.ts';
import { writeJson } from '../write/json.ts';
import type { Connection } from './connect.ts';

const description = 'Makes the built-in motion tokens and presets follow the design system.';

/** A token file whose tokens are aliases, so that later changes to the system flow through. */
export function writeConnection({ links, model }: Connection, sources: TokenSource[]): string {
  const file = JSON.parse(writeJson({ ...model, description }));
  for (const { kind, name, match } of links) {
    if (!match || match.reason === 'name') continue;
    const { alias } = sources.find((each) => each.kind === kind && each.name === match.name)!;
    file[kind][name] = { $value: alias, $description: model.tokens[kind][name]!.description };
  }
  return `${JSON.stringify(file, null, 2)}\n`;
}
