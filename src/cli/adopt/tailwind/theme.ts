import { left, type Finding, type Movable } from '../findings.ts';
import type { Step } from '../project/host.ts';
import type { Guard } from '../project/plan-safely.ts';
import type { Scan } from '../scan.ts';
import { propertiesOf, textsOf } from '../source/script.ts';
import { addMissing } from '../source/script-edits.ts';
import type { Edit, SourceFile } from '../source/source-file.ts';
import { withFallback, type TokenOf } from '../tokens/literal.ts';
import { anyChange, namedPurpose } from '../tokens/purpose.ts';
import { isThemed } from './classes.ts';
import { THEME_KEYS } from './config.ts';
import type { Utility } from './config.ts';
import type { Tailwind } from './detect.ts';

const PROPERTIES: Record<string, string> = {
  transitionDuration: 'transition-duration',
  transitionDelay: 'transition-delay',
  transitionTimingFunction: 'transition-timing-function',
  animation: 'animation',
};

/** `default` yields to any other theme that sets the key, and `inline` lets an element override a token. */
const BLOCK = '@theme default inline {';

type Key = [utility: Utility, name: string, value: string];

/** Finds the times and curves that Tailwind 3's config adds to its theme. */
export function scanTheme(scan: Scan): void {
  for (const [key, scale] of scan.tailwind?.config?.scales ?? []) {
    for (const [name, { value }] of propertiesOf(scale)) {
      if (value.type !== 'StringLiteral' || scan.file.isIgnored(value.start!)) continue;
      // What an earlier run added is counted where its classes are.
      if (key !== 'animation' && value.value.startsWith('var(--motion-')) continue;
      scan.timings.push({
        value: textsOf(scan.file, value)[0]!,
        property: PROPERTIES[key]!,
        purpose: (name === 'DEFAULT' ? undefined : namedPurpose(name)) ?? anyChange,
      });
    }
  }
}

function variableOf([utility, name]: Key): string {
  if (name === 'DEFAULT') return `--default-${PROPERTIES[THEME_KEYS[utility]]}`;
  return `--${utility === 'ease' ? '' : 'transition-'}${utility}-${name}`;
}

/** Adds to the block that an earlier run wrote, or else writes one at the end of the file. */
function addToBlock(file: SourceFile, keys: Key[]): Edit {
  const { text, newline } = file;
  const indent = /^[ \t]+(?=[\w-]+:)/m.exec(text)?.[0].match(/^(\t| {4}$| {2})/)?.[0] ?? '  ';
  const lines = keys.map((key) => `${newline}${indent}${variableOf(key)}: ${key[2]};`).join('');
  const block = new RegExp(`^${BLOCK}$`, 'm').exec(text);
  if (block) return file.insert(block.index + BLOCK.length, lines);
  const end = /(^|[;}/])\s*$/.test(text) ? '' : ';';
  const comment = "/* Tailwind's timing classes follow the motion tokens. */";
  return file.insert(
    text.trimEnd().length,
    `${end}${newline}${newline}${comment}${newline}${BLOCK}${lines}${newline}}`,
  );
}

/** Leaves the classes that need the theme, if an edit to its file has failed the check. */
export function withoutUnsafeTheme(
  findings: Finding[],
  tailwind: Tailwind | undefined,
  guard: Guard,
): Finding[] {
  const files = tailwind?.config ? [tailwind.config.file] : (tailwind?.entries ?? []);
  const unsafe = files.find(guard.isUnsafe);
  if (!unsafe) return findings;
  const reason = `the theme in ${unsafe.name} can't be edited safely`;
  return findings.map((finding) => (isThemed(finding) ? left(finding, reason) : finding));
}

/** Gives Tailwind's theme the keys that put these classes on the tokens. */
export function tailwindSteps(tailwind: Tailwind, findings: Movable[], tokenOf: TokenOf): Step[] {
  const wanted = new Map<string, string>();
  for (const { nameOf, literal, old } of findings.filter(isThemed).flatMap(({ keys }) => keys)) {
    const token = tokenOf(literal);
    wanted.set(nameOf(token), withFallback(literal, token, old));
  }
  const keys = [...wanted]
    .filter(([name]) => !tailwind.theme.has(name))
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([name, value]) => [...name.split(/-(.*)/, 2), value] as Key);
  if (keys.length === 0) return [];

  const step = (file: SourceFile, edits: Edit[]): Step => ({
    text: `In ${file.name}, add the tokens to Tailwind's theme.`,
    edits,
  });
  const { config, entries } = tailwind;
  if (!config) return entries.map((file) => step(file, [addToBlock(file, keys)]));
  const extend: Record<string, Record<string, string>> = {};
  for (const [utility, name, value] of keys) (extend[THEME_KEYS[utility]] ??= {})[name] = value;
  return [step(config.file, addMissing(config.file, config.object, { theme: { extend } }))];
}
