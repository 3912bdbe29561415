import { quasarOption } from 'virtual:animate-storybook';
import { quasarParts, type QuasarPart } from '../../quasar/index.ts';

const except: string[] = (typeof quasarOption === 'object' && quasarOption.except) || [];

/** Whether the project's `except` keeps Quasar's own motion for a part. */
export const isLeftAlone = ({ components }: QuasarPart): boolean =>
  components.some((name) => except.includes(name));

export function partNamed(name: string): QuasarPart {
  const part = quasarParts.find((each) => each.name === name);
  if (!part) throw new Error(`The table of Quasar's parts has no "${name}".`);
  return part;
}
