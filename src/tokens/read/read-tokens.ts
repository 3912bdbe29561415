import { defineConfig, parse } from '@terrazzo/parser';
import { emptyModel, EXTENSION_KEY, type MotionModel, type TokenKind } from '../model.ts';

/** Reads a token file in this package's own layout. */
export async function readTokens(
  files: { name: string; content: Uint8Array }[],
): Promise<{ model: MotionModel }> {
  const src = new TextDecoder().decode(files[0]!.content);
  const config = defineConfig({ alphabetize: false }, { cwd: new URL('file:///') });
  const { tokens } = await parse([{ filename: new URL('file:///tokens.json'), src }], { config });
  const model = emptyModel();
  for (const token of Object.values(tokens)) {
    const [kind, name] = token.id.split('.') as [TokenKind, string];
    const ours = token.$extensions?.[EXTENSION_KEY] as { spring: unknown } | undefined;
    const value = ours?.spring ?? (token.$type === 'duration' ? token.$value.value : token.$value);
    model.tokens[kind][name] = { value: value as never, description: token.$description };
  }
  const presets: Record<string, { $description: string }> =
    JSON.parse(src).$extensions[EXTENSION_KEY].presets;
  for (const [name, { $description, ...options }] of Object.entries(presets)) {
    model.presets[name] = { options, description: $description };
  }
  return { model };
}
