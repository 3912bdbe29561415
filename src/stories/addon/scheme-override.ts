import { sheetsOf, styleRulesOf } from '../../inspect/rules.ts';
import { schemesIn } from '../../inspect/schemes.ts';
import { SCHEME_ATTRIBUTE } from '../../tokens/schemes/dom-names.ts';

/** The schemes that this Storybook's styles can play, with `default` first. */
export const schemeNames = (): string[] => schemesIn(sheetsOf(document).flatMap(styleRulesOf));

let projectScheme: string | null = null;
let appliedScheme: string | null = null;

/** Sets the page's scheme. With none, it goes back to what the project itself last set. */
export function overrideScheme(scheme?: string): void {
  const root = document.documentElement;
  const current = root.getAttribute(SCHEME_ATTRIBUTE);
  if (current !== appliedScheme) projectScheme = current;
  appliedScheme = scheme ?? projectScheme;
  if (appliedScheme === null) root.removeAttribute(SCHEME_ATTRIBUTE);
  else if (appliedScheme !== current) root.setAttribute(SCHEME_ATTRIBUTE, appliedScheme);
}
