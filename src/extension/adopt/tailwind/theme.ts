import { defaultModel } from '../../../tokens/index.ts';
import { isSameJson } from '../../../tokens/model/json.ts';
import type { Finding, Movable } from '../findings.ts';
import type { Step } from '../project/host.ts';
import type { Scan } from '../scan.ts';
import { propertiesOf, textsOf } from '../source/script.ts';
import { addMissing } from '../source/script-edits.ts';
import type { SourceFile } from '../source/source-file.ts';
import { scanTimingValue } from '../styles/timing-value.ts';
import type { KnownTokens } from '../tokens/choose-tokens.ts';
import { variableOf, type TokenOf } from '../tokens/literal.ts';
import { namedPurpose, purposeOf } from '../tokens/purpose.ts';
import type { ThemedClass } from './classes.ts';
import { TAILWIND_ENTRY, TAILWIND_IMPORT, THEME_KEYS, type Tailwind } from './detect.ts';

const PROPERTIES: Record<string, string> = {
  transitionDuration: 'transition-duration',
  transitionDelay: 'transition-delay',
  transitionTimingFunction: 'transition-timing-function',
  animation: 'animation',
};

/** Finds the times and curves that Tailwind 3's config adds to its theme. */
export function scanTheme(scan: Scan): void {
  for (const [key, scale] of scan.tailwind?.config?.scales ?? []) {
    for (const [name, { value }] of propertiesOf(scale)) {
      if (value.type !== 'StringLiteral' || scan.file.isIgnored(value.start!)) continue;
      // What an earlier run added is counted where its classes are.
      if (/^(motion-|DEFAULT$|in$|out$|in-out$)/.test(name) && value.value.includes('--motion-'))
        continue;
      const purpose = namedPurpose(name) ?? purposeOf({ labels: [], properties: [] });
      scanTimingValue(scan, textsOf(scan.file, value)[0]!, PROPERTIES[key]!, purpose);
    }
  }
}

const isThemed = (finding: Finding): finding is ThemedClass => 'theme' in finding;

function importEntry(file: SourceFile): Step {
  const { 0: line, 1: mark, index } = TAILWIND_IMPORT.exec(file.text)!;
  const ours = `@import ${mark}${TAILWIND_ENTRY}${mark};`;
  const gap = file.newline + /^[ \t]*/.exec(line)![0];
  return {
    text: `In ${file.name}, import ${TAILWIND_ENTRY}.`,
    edits: [file.insert(index + line.length, (line.endsWith(';') ? gap : `;${gap}`) + ours)],
  };
}

/** Makes Tailwind know the tokens: by our entry in version 4, and by keys of its theme in 3. */
export function tailwindSteps(tailwind: Tailwind, findings: Movable[], tokenOf: TokenOf): Step[] {
  const { config, entries, hasDefaultOnTokens } = tailwind;
  if (!config) return hasDefaultOnTokens ? [] : entries.map(importEntry);
  const extend: Record<string, Record<string, string>> = {};
  for (const { theme, literals } of findings.filter(isThemed)) {
    for (const literal of literals) {
      const token = tokenOf(literal);
      const scale = (extend[THEME_KEYS[literal.kind === 'easing' ? 'ease' : theme.utility]] ??= {});
      scale[theme.key ?? `motion-${token}`] = `var(${variableOf(literal.kind, token)})`;
    }
  }
  const edits = addMissing(config.file, config.object, { theme: { extend } });
  return edits.length > 0
    ? [{ text: `In ${config.file.name}, add the tokens to the theme.`, edits }]
    : [];
}

/** The tokens that our entry gives to Tailwind's defaults. As they come, they have its values. */
const FOLLOWED = [
  ['duration', 'simple-fade-in'],
  ['duration', 'shape-change'],
  ['easing', 'standard'],
  ['easing', 'accelerate'],
  ['easing', 'decelerate'],
] as const;

/** What will play differently once Tailwind 4 imports our entry. */
export function tailwindNotes(
  { entries, hasDefaultOnTokens }: Tailwind,
  known: KnownTokens,
): string[] {
  if (hasDefaultOnTokens || entries.length === 0) return [];
  const notes = FOLLOWED.filter(
    ([kind, name]) =>
      known.uncertain.has(`${kind}-${name}`) ||
      !isSameJson(known.model.tokens[kind][name]!.value, defaultModel.tokens[kind][name]!.value),
  ).map(
    ([kind, name]) =>
      `Some of Tailwind's defaults will follow your own value of the ${kind} "${name}".`,
  );
  if (entries.some(({ text }) => text.includes('tw-animate-css'))) {
    notes.push(
      'tw-animate-css keeps its durations, but its default curve becomes the easing "standard".',
    );
  }
  return notes;
}
