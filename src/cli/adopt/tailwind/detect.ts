import { PACKAGE_NAME } from '../../../extension/package-paths.ts';
import type { SourceFile } from '../source/source-file.ts';
import { configAbove, CONFIG_NAME, readConfig, type Config, type Utility } from './config.ts';

export interface Tailwind {
  version: 3 | 4;
  /** What starts each class, as `tw-` does in version 3, and `tw:` in 4. */
  prefix: string;
  /** Why its theme can take no keys, if it can't. */
  themeObstacle?: string;
  /** Why no class with a value in brackets can move, if none can. */
  arbitraryObstacle?: string;
  /** What the app's theme sets, as written, by class: `duration-300`, or `ease-DEFAULT`. */
  theme: Map<string, string>;
  /** The utilities whose built-in values the theme takes away. */
  cleared: Set<Utility>;
  /** Timing classes that the app defines or selects itself. */
  ownClasses: Set<string>;
  /** Version 4: whether the app imports our entry, which puts Tailwind's defaults on the tokens. */
  hasOurEntry: boolean;
  /** Version 4: the stylesheets that import it. */
  entries: SourceFile[];
  /** Version 3: the app's own config. */
  config?: Config;
}

/** Tailwind 4's own line, whole or as its utilities alone. Version 3 has `tailwindcss/utilities`. */
const IMPORT =
  /^[ \t]*@import\s+(['"])tailwindcss(?:\/utilities\.css\1|\/utilities\1(?=\s+\w)|\1)[^;\r\n]*/m;
const STYLESHEET = /\.(p?css|postcss|s[ac]ss|vue)$/;
const THEME_VARIABLE =
  /(?<![\w-])--(?:(?:transition-(?=d)|(?=ease))((?:duration|delay|ease)-[\w-]+)|default-transition-(duration|timing-function))\s*:\s*([^;}]*)/g;

function version4(entries: SourceFile[], files: SourceFile[], ownClasses: Set<string>): Tailwind {
  const theme = new Map<string, string>();
  const cleared = new Set<Utility>();
  for (const { text } of files.filter(({ name }) => STYLESHEET.test(name))) {
    for (const [, name, preset, value] of text.matchAll(THEME_VARIABLE)) {
      theme.set(name ?? `${preset === 'duration' ? preset : 'ease'}-DEFAULT`, value!.trim());
    }
    if (/--(ease-)?\*\s*:/.test(text)) cleared.add('ease');
    if (/--\*\s*:/.test(text)) cleared.add('duration');
  }
  const prefix = /@import[^;]*tailwindcss[^;]*prefix\(\s*(\w+)/.exec(entries[0]!.text)?.[1];
  const other = entries.find(({ name }) => !/\.(p?css|postcss)$/.test(name));
  return {
    version: 4,
    prefix: prefix ? `${prefix}:` : '',
    themeObstacle: other && `${other.name} imports Tailwind, and adopt writes a theme only in CSS`,
    theme,
    cleared,
    ownClasses,
    hasOurEntry: files.some(({ text }) => text.includes(`${PACKAGE_NAME}/tailwind`)),
    entries,
  };
}

function version3(file: SourceFile | undefined, ownClasses: Set<string>): Tailwind {
  const config = file && readConfig(file);
  const isAbove = file?.name.startsWith('../');
  const unknown = file
    ? `adopt can't read the config in ${file.name}`
    : "the app has no `@import 'tailwindcss'` and no tailwind.config";
  const shared = isAbove ? `${file!.name} lies above the app, and others may share it` : undefined;
  const isAmbiguous = file?.text.includes('tailwindcss-animate');
  return {
    version: 3,
    prefix: config?.prefix ?? '',
    themeObstacle: config ? (shared ?? config.obstacle) : unknown,
    arbitraryObstacle: isAmbiguous
      ? 'tailwindcss-animate makes this class ambiguous, so it has no effect'
      : config
        ? undefined
        : unknown,
    theme: config?.theme ?? new Map(),
    cleared: config?.cleared ?? new Set(),
    ownClasses,
    hasOurEntry: false,
    entries: [],
    config: isAbove ? undefined : config,
  };
}

export function detectTailwind(
  root: string,
  files: SourceFile[],
  dependencies: string[],
  ownClasses: Set<string>,
): Tailwind | undefined {
  const entries = files.filter(({ name, text }) => STYLESHEET.test(name) && IMPORT.test(text));
  if (entries.length > 0) return version4(entries, files, ownClasses);
  const config = files.find(({ name }) => CONFIG_NAME.test(name)) ?? configAbove(root);
  const isUsed = config || dependencies.some((name) => /(^|\/)tailwindcss$/.test(name));
  return isUsed ? version3(config, ownClasses) : undefined;
}
