// How to bring a value of its own onto the tokens. The Studio only says how: it edits no source.

import { isUtility } from '../../inspect/drivers.ts';
import type { Reading } from '../../inspect/read-play.ts';
import type { Driver, Motion, TimingRole } from '../../inspect/types.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import type { Language } from '../../ui/highlight.ts';
import { variableOf } from '../app/css-tokens.ts';
import { findEntry } from '../draft/changes.ts';
import { measureOf } from '../editors/amounts.ts';
import { ExactTokens, type ExactToken } from './exact-tokens.ts';

export type OwnDriver = Extract<Driver, { kind: 'own' }>;

/** Whose value it is, which decides what can be done about it. */
export type Holder =
  'quasar' | 'aos' | 'tailwind' | 'library' | 'stylesheet' | 'options' | 'inline' | 'script';

const TIMES = /(?<![\w.-])\d*\.?\d+m?s\b/g;
const CURVES =
  /(?<![\w-])(?:(?:cubic-bezier|linear|steps)\([^)]*\)|linear|ease-(?:in-out|in|out))(?![\w-])/g;

export function holderOf({ part, type }: Motion, { source }: OwnDriver, isOurs: boolean): Holder {
  // A rule with no file is one that a library's script has added.
  const isPackage = !source.file || source.file.includes('node_modules/');
  if (part && (!source.selector || !source.file || /\bquasar[./]/.test(source.file)))
    return 'quasar';
  if (source.selector?.includes('[data-aos')) return 'aos';
  if (isUtility(source) || /^--(tw|default-transition)-/.test(source.declaration ?? ''))
    return 'tailwind';
  if (source.selector) return isPackage ? 'library' : 'stylesheet';
  if (isOurs) return 'options';
  return type === 'script' ? 'script' : 'inline';
}

/** All that the rule, or the `style`, of a value says about this motion, one declaration each. */
export function declarationsOf({ play, terms }: Reading): string[] {
  const { driver, type } = play;
  const [role] = driver.kind === 'own' ? Object.keys(driver.values) : [];
  const { el, rule, property } = terms[role as TimingRole]?.declaration ?? {};
  // A variable holds one value, and its own declaration is all there is to replace.
  if (!el || property!.startsWith('--')) return [];
  const declarations = (rule ?? (el as HTMLElement)).style.cssText
    .split(/;(?: |$)/)
    .filter((each) => each.startsWith(type));
  // The browser keeps no text of a shorthand that holds a variable and is partly overridden.
  return declarations.some((each) => each.endsWith(': ')) ? [] : declarations;
}

/** A declaration with each plain time and curve turned into a variable. */
function onTokens(declaration: string, tokens: ExactTokens, saved: MotionModel): string {
  // Until the app has the token, the value itself stands in for it.
  const variable = (kind: 'duration' | 'easing', name: string, css: string): string =>
    `var(${variableOf({ kind, name })}${findEntry(saved, { kind, name }) ? '' : `, ${css}`})`;

  // What already follows a token, by a variable or a Sass function, stays.
  return declaration
    .split(/(var\((?:[^()]|\([^()]*\))*\))/)
    .map((piece, index) => {
      if (index % 2 === 1 && !piece.startsWith('var(--animate-sass-')) return piece;
      return piece
        .replace(/^var\(--animate-sass-\S+ (.*)\)$/, '$1')
        .replace(CURVES, (curve) => variable('easing', tokens.easing(curve), curve))
        .replace(TIMES, (css) => {
          const time = measureOf(css);
          return time ? variable('duration', tokens.duration(time), css) : css;
        });
    })
    .join('');
}

export interface OwnMotion {
  holder: Holder;
  motion: Motion;
  driver: OwnDriver;
  /** See `declarationsOf`. With none, the driver's own declaration is used. */
  declarations?: string[];
}

function writeLine(
  { holder, motion, driver: { source, values }, declarations = [] }: OwnMotion,
  tokens: ExactTokens,
  saved: MotionModel,
): { code: string; language: Language } {
  const nameOf = (role: TimingRole): string =>
    role === 'easing' ? tokens.easing(motion.easing) : tokens.duration(motion[role]);
  const optionsFor = (roles: TimingRole[]): string =>
    roles.map((role) => `${role}: '${nameOf(role)}'`).join(', ');
  const roles: TimingRole[] = [
    'duration',
    'easing',
    ...(motion.delay > 0 ? ['delay' as const] : []),
  ];

  if (holder === 'quasar') return { code: '"quasar": true', language: 'javascript' };
  if (holder === 'aos')
    return { code: `v-animate="{ ${optionsFor(roles)} }"`, language: 'javascript' };
  if (holder === 'options') {
    return { code: optionsFor(roles.filter((role) => role in values)), language: 'javascript' };
  }
  if (holder === 'tailwind') {
    const classes = roles.map((role) => `${role.replace('easing', 'ease')}-${nameOf(role)}`);
    return { code: classes.join(' '), language: 'css' };
  }
  if (holder === 'script') {
    const [duration, easing] = (['duration', 'easing'] as const).map((kind) =>
      variableOf({ kind, name: nameOf(kind) }),
    );
    const code = [
      'const style = getComputedStyle(el);',
      `const time = style.getPropertyValue('${duration}');`,
      'const timing = {',
      "  duration: parseFloat(time) * (time.endsWith('ms') ? 1 : 1000),",
      `  easing: style.getPropertyValue('${easing}'),`,
      ...(motion.delay ? [`  delay: ${motion.delay},`] : []),
      `  id: '${duration} ${easing}',`,
      '};',
    ];
    return { code: code.join('\n'), language: 'javascript' };
  }

  const own = source.declaration ?? `${motion.type}-duration: ${motion.duration}ms`;
  const lines = (declarations.length > 0 ? declarations : [own]).map((written) =>
    onTokens(written.replace(/-[\da-f]{8}\b/g, ''), tokens, saved),
  );
  if (holder !== 'library') return { code: `${lines.join(';\n')};`, language: 'css' };
  // What script adds comes after every stylesheet of the app's.
  const body = lines.map(
    (line) => `  ${line}${source.file || line.endsWith('!important') ? '' : ' !important'};\n`,
  );
  return { code: `${source.selector} {\n${body.join('')}}`, language: 'css' };
}

/**
 * The line that puts a value on tokens and keeps its motion, and the tokens that it names.
 * @param model the draft as the app plays it, with what its Sass and its styles set
 */
export function lineToPaste(
  own: OwnMotion,
  model: MotionModel,
  saved: MotionModel,
): { code: string; language: Language; tokens: ExactToken[] } {
  const tokens = new ExactTokens(model, own.motion.properties);
  return { ...writeLine(own, tokens, saved), tokens: tokens.used };
}
