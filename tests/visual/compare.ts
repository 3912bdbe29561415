import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { baselinesDirectory } from './paths.ts';

/** How far a colour may be off, from 0 to 1, and how many pixels may be off by more. */
const colourTolerance = 0.02;
const pixelTolerance = 12;

export async function save(path: string, picture: Buffer) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, picture);
}

/** One picture of several, top to bottom. */
function stack(pictures: PNG[]) {
  const { width, height } = pictures[0];
  const sheet = new PNG({ width, height: height * pictures.length });
  pictures.forEach((each, row) => PNG.bitblt(each, sheet, 0, 0, width, height, 0, height * row));
  return PNG.sync.write(sheet);
}

/**
 * Says how a screenshot differs from its baseline, if it does. It then leaves a picture in
 * `directory`: the baseline, the screenshot, and their difference in red.
 */
export async function findDifference(file: string, screenshot: Buffer, directory: string) {
  const baseline = join(baselinesDirectory, file);
  if (!existsSync(baseline)) return `${file} has no baseline.`;

  const saved = await readFile(baseline);
  if (saved.equals(screenshot)) return undefined;

  const expected = PNG.sync.read(saved);
  const actual = PNG.sync.read(screenshot);
  const { width, height } = expected;
  const picture = join(directory, file);
  const hint = `See ${relative(process.cwd(), picture)}.`;
  if (actual.width !== width || actual.height !== height) {
    await save(picture, screenshot);
    return `The size is ${actual.width}×${actual.height}, not ${width}×${height}. ${hint}`;
  }

  const diff = new PNG({ width, height });
  const count = pixelmatch(expected.data, actual.data, diff.data, width, height, {
    threshold: colourTolerance,
  });
  if (count <= pixelTolerance) return undefined;
  await save(picture, stack([expected, actual, diff]));
  return `${count} pixels differ. ${hint}`;
}
