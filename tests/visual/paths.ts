import { join } from 'node:path';

export const baselinesDirectory = join(import.meta.dirname, 'baselines');
export const failuresDirectory = join(import.meta.dirname, 'failures');

/** Such as `effects/fadeIn.png`. */
export const fileOf = ({ title, name }: { title: string; name: string }) =>
  join(title.split('/').at(-1).toLowerCase(), `${name}.png`);
