import { execFileSync } from 'node:child_process';
import { matchesGlob } from 'node:path';
import { expect, test } from 'vitest';
import config from '../../chromatic.config.json';

test('a change to any token or Sass file makes Chromatic take every snapshot again', () => {
  const files = execFileSync('git', ['ls-files', 'src', '.storybook'], { encoding: 'utf8' })
    .split('\n')
    .filter((file) => /tokens\.json$|\.s[ac]ss$/.test(file));
  // Chromatic itself watches the config folder.
  const globs = [...config.externals, '.storybook/**'];
  const isDeclared = (file: string) => globs.some((glob) => matchesGlob(file, glob));

  expect(config.onlyChanged).toBe(true);
  expect(files).toContain('src/tokens/motion.tokens.json');
  expect([...files, 'src/studio.motion.tokens.json'].filter((file) => !isDeclared(file))).toEqual(
    [],
  );
});
