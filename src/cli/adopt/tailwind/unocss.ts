import { left, type Finding } from '../findings.ts';
import type { SourceFile } from '../source/source-file.ts';

/** UnoCSS reads a class wherever it stands, even as an attribute, so the whole text is searched. */
const TIMED =
  /(?<![\w.$@/-])(?:(?:(?:transition|animate)-)?(?:duration|delay)|transition(?:-[a-z]+)?)-(?:[1-9][\d.]*(?:m?s)?(?![\w-])|\[[\d.]+m?s\])/g;
const BY_DEFAULT =
  /(?<![\w.$@/-])transition-(?:all|colors?|opacity|transform|shadow)(?![\w-])|(?<=\sclass="(?:[^"]{0,500}[\s:])?)transition(?=[\s"])/g;

/** The name of the engine that makes the app's utility classes, if it is not Tailwind. */
export function otherEngineAmong(dependencies: string[]): string | undefined {
  if (dependencies.some((name) => /^(unocss$|@unocss\/(?!reset))/.test(name))) return 'UnoCSS';
  return dependencies.some((name) => name.includes('windicss')) ? 'Windi CSS' : undefined;
}

/** Lists that engine's timing classes, which stay. */
export function otherEngineFindings(files: SourceFile[], engine: string): Finding[] {
  return files.flatMap((file) => {
    const timed = [...file.text.matchAll(TIMED)];
    const timedLines = new Set(timed.map(({ index }) => file.lineAt(index)));
    const byDefault = [...file.text.matchAll(BY_DEFAULT)].filter(
      ({ index }) => !timedLines.has(file.lineAt(index)),
    );
    return [...timed, ...byDefault]
      .filter(({ index }) => !file.isIgnored(index))
      .map(({ 0: text, index }) =>
        left({ file, at: index, text }, `adopt doesn't convert the classes of ${engine}`),
      );
  });
}
