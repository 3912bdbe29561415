import { expect } from 'vitest';
import { cssVariables, readTokens, TokenError } from '../../../src/tokens/index.ts';

export const time = ($value) => ({ $type: 'duration', $value });
export const curve = ($value) => ({ $type: 'cubicBezier', $value });
export const ours = (extension) => ({ $extensions: { 'quasar-app-extension-animate': extension } });

export const asContent = (content) =>
  typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content);

/** A model as CSS, by `<kind>-<name>`. */
export function cssOf(model) {
  const variables = Object.entries(cssVariables(model));
  return Object.fromEntries(variables.map(([name, css]) => [name.replace('--motion-', ''), css]));
}

/** Reads files that are given by name. `css` is what they give. */
export async function readNamed(files, options = {}) {
  const given = Object.entries(files).map(([name, each]) => ({ name, content: asContent(each) }));
  const result = await readTokens(given, options);
  return { ...result, css: cssOf(result.model) };
}

/** The message of a read that must be refused. */
export async function refusal(reading) {
  const error = await reading.catch((error) => error);
  expect(error).toBeInstanceOf(TokenError);
  return error.message;
}
