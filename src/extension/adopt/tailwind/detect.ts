import type { ObjectExpression } from '@babel/types';
import { PACKAGE_NAME } from '../../package-paths.ts';
import { exportedObject, parseScript, propertiesOf, withoutTypes } from '../source/script.ts';
import type { SourceFile } from '../source/source-file.ts';

export const TAILWIND_ENTRY = `${PACKAGE_NAME}/tailwind`;

/** Tailwind 4's own line, whole or as its utilities alone. */
export const TAILWIND_IMPORT =
  /^[ \t]*@import\s+(['"])tailwindcss(?:\/utilities(?:\.css)?)?\1[^;\r\n]*;?/m;

export const THEME_KEYS = {
  duration: 'transitionDuration',
  delay: 'transitionDelay',
  ease: 'transitionTimingFunction',
} as const;

export type Utility = keyof typeof THEME_KEYS;

export interface Tailwind {
  version: 3 | 4;
  /** Why no class can move, if none can. */
  obstacle?: string;
  /** Timing classes that the app defines or selects itself. */
  ownClasses: Set<string>;
  /** Whether `transition` with no `duration-*` follows the tokens already. */
  hasDefaultOnTokens: boolean;
  /** Version 4: the stylesheets that import it. */
  entries: SourceFile[];
  /** Version 3: the config, and its theme's scales that matter here. */
  config?: { file: SourceFile; object: ObjectExpression; scales: Map<string, ObjectExpression> };
}

const STYLESHEET = /\.(p?css|postcss|s[ac]ss|vue)$/;

/** Reads Tailwind 3's config, if its theme is written out and so can take more keys. */
function readConfig(file: SourceFile): Tailwind['config'] {
  let object: ObjectExpression | undefined;
  try {
    object = exportedObject(parseScript(file));
  } catch {
    return undefined;
  }
  let isPlain = !!object;
  function child(parent: ObjectExpression | undefined, key: string): ObjectExpression | undefined {
    if (!parent) return undefined;
    const property = propertiesOf(parent).get(key);
    const value = property && withoutTypes(property.value);
    if (value?.type === 'ObjectExpression') return value;
    // A spread may bring the key, which ours would then replace.
    if (value || parent.properties.some(({ type }) => type !== 'ObjectProperty')) isPlain = false;
    return undefined;
  }

  const theme = child(object, 'theme');
  const extend = child(theme, 'extend');
  const scales = new Map<string, ObjectExpression>();
  for (const key of Object.values(THEME_KEYS)) {
    const scale = child(extend, key) ?? child(theme, key);
    if (scale) scales.set(key, scale);
  }
  const animation = extend && propertiesOf(extend).get('animation')?.value;
  if (animation?.type === 'ObjectExpression') scales.set('animation', animation);
  return isPlain ? { file, object: object!, scales } : undefined;
}

/** The classes that Tailwind 3's config adds, such as `duration-quick`. */
export const themedClassesOf = (tailwind?: Tailwind): string[] =>
  Object.entries(THEME_KEYS).flatMap(([utility, key]) => {
    const scale = tailwind?.config?.scales.get(key);
    return scale ? Array.from(propertiesOf(scale).keys(), (name) => `${utility}-${name}`) : [];
  });

export function detectTailwind(
  files: SourceFile[],
  dependencies: string[],
  ownClasses: Set<string>,
): Tailwind | undefined {
  const entries = files.filter(
    ({ name, text }) =>
      STYLESHEET.test(name) &&
      TAILWIND_IMPORT.test(text) &&
      !/\/utilities['"];/.test(TAILWIND_IMPORT.exec(text)![0]),
  );
  const configFile = files.find(({ name }) => /^tailwind\.config\.[cm]?[jt]s$/.test(name));
  if (!entries[0] && !configFile && !dependencies.some((name) => name.includes('tailwindcss'))) {
    return undefined;
  }
  if (entries[0]) {
    const hasDefaultOnTokens = files.some(({ text }) => text.includes(TAILWIND_ENTRY));
    const sass = entries.find(({ name }) => /\.s[ac]ss$/.test(name));
    const obstacle = sass && `${sass.name} imports Tailwind, and our entry works only in plain CSS`;
    return { version: 4, obstacle, ownClasses, entries, hasDefaultOnTokens };
  }

  const config = configFile && readConfig(configFile);
  const durations = config?.scales.get(THEME_KEYS.duration);
  const cause = configFile
    ? `the theme in ${configFile.name} is not written out as an object`
    : "the project has no `@import 'tailwindcss'` and no tailwind.config";
  return {
    version: 3,
    obstacle: config ? undefined : cause,
    ownClasses,
    entries,
    config,
    // A default of the app's own is found, and counted, in the config.
    hasDefaultOnTokens: !!durations && propertiesOf(durations).has('DEFAULT'),
  };
}
