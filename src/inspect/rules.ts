/** A style rule of a page. */
export interface Rule {
  /** With those of the rules that it is nested in. */
  selector: string;
  style: CSSStyleDeclaration;
  /** The stylesheet's file, where the page tells it. */
  file?: string;
}

/** The rules of one stylesheet, by each property that they declare. */
export type RulesByProperty = Map<string, Rule[]>;

const read = new WeakMap<CSSStyleSheet, { version: unknown[]; rules: RulesByProperty }>();

function fileOf({ href, ownerNode }: CSSStyleSheet): string | undefined {
  const id = (ownerNode as Element | null)?.getAttribute?.('data-vite-dev-id');
  return (id ?? href?.replace(`${location.origin}/`, ''))?.replace(/\?.*/, '');
}

function nest(selector: string | undefined, parent: string | undefined): string | undefined {
  return selector && parent ? selector.replaceAll('&', `:is(${parent})`) : (selector ?? parent);
}

// These objects may come from a frame, so `instanceof` can't tell their kinds.
function* rulesIn(list: CSSRuleList, file?: string, parent?: string): Generator<Rule> {
  for (const rule of list) {
    if ('keyText' in rule) continue;
    const { selectorText, style, cssRules } = rule as CSSStyleRule;
    const { styleSheet } = rule as CSSImportRule;
    const selector = nest(selectorText, parent);
    if (selector && style) yield { selector, style, file };
    if (styleSheet) yield* rulesIn(readable(styleSheet), fileOf(styleSheet));
    else if (cssRules?.length) yield* rulesIn(cssRules, file, selector);
  }
}

/** Another origin's stylesheet can't be read. */
function readable(sheet: CSSStyleSheet): CSSRuleList {
  try {
    return sheet.cssRules;
  } catch {
    return [] as unknown as CSSRuleList;
  }
}

/** Every style rule of a stylesheet, with those that it nests and imports. */
export const styleRulesOf = (sheet: CSSStyleSheet): Rule[] => [
  ...rulesIn(readable(sheet), fileOf(sheet)),
];

/** It is the same object until the stylesheet changes. */
export function rulesOf(sheet: CSSStyleSheet): RulesByProperty {
  const list = readable(sheet);
  const version = [list.length, list[0]];
  const known = read.get(sheet);
  if (known?.version.every((each, index) => each === version[index])) return known.rules;

  const rules: RulesByProperty = new Map();
  for (const rule of styleRulesOf(sheet)) {
    for (const property of rule.style) {
      if (!rules.get(property)?.push(rule)) rules.set(property, [rule]);
    }
  }
  read.set(sheet, { version, rules });
  return rules;
}

/** Whether a rule's stylesheet has left the page, as one does when its file is edited. */
export function isRemoved({ style, file }: Rule): boolean {
  let sheet = style.parentRule?.parentStyleSheet;
  while (sheet?.parentStyleSheet) sheet = sheet.parentStyleSheet;
  return file !== undefined && !sheet?.ownerNode?.isConnected;
}

/** The stylesheets that can style the elements of a document, or of a shadow root in it. */
export function sheetsOf(root: Node): CSSStyleSheet[] {
  const { styleSheets = [], adoptedStyleSheets = [], host } = root as ShadowRoot;
  return [...(host ? sheetsOf(host.getRootNode()) : []), ...styleSheets, ...adoptedStyleSheets];
}
