import { parse } from 'postcss';
import {
  defaultModel,
  SCHEME_ATTRIBUTE,
  writeSchemes,
  type MotionModel,
} from '../../tokens/index.ts';

/** The built-in schemes and the project's. */
export const schemeNames = (model: MotionModel): string[] =>
  Object.keys({ ...defaultModel.schemes, ...model.schemes });

function withoutRules(css: string, isUnwanted: (selector: string) => boolean): string {
  const root = parse(css);
  root.walkRules((rule) => {
    const { parent } = rule;
    if (isUnwanted(rule.selector)) rule.remove();
    if (parent?.type === 'atrule' && parent.nodes.length === 0) parent.remove();
  });
  return root.toString();
}

/** The package's compiled CSS, ready for a project's schemes to take the place of its own. */
export const withoutSchemes = (css: string): string =>
  withoutRules(css, (selector) => selector.includes(SCHEME_ATTRIBUTE));

/** One scheme, to load after the others. It keeps the rules by which they all nest. */
export function writeOneScheme(model: MotionModel, name: string): string {
  return withoutRules(writeSchemes(model), (selector) => {
    const scheme = /^(?::root)?\[[\w-]+="(.*?)"\]/.exec(selector)?.[1];
    return scheme !== undefined && scheme !== name;
  });
}
