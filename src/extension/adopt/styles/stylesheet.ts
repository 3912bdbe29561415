import {
  CssSyntaxError,
  parse,
  type AtRule,
  type ChildNode,
  type Declaration,
  type Root,
} from 'postcss';
import { parse as parseScss } from 'postcss-scss';
import { left, onTokens, type Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import { ParseError, type Span } from '../source/source-file.ts';
import { scanClasses } from '../tailwind/classes.ts';
import { namedPurpose, purposeOf } from '../tokens/purpose.ts';
import { toScss } from './indented-sass.ts';
import { ancestorsOf, propertyOf, Rules, subjectsAround } from './rules.ts';
import { A_TIME, scanTimingValue, TIMING_PROPERTY } from './timing-value.ts';

export const STYLE_LANGUAGES = ['css', 'postcss', 'pcss', 'scss', 'sass'];

const isInside = (node: ChildNode, name: RegExp, params = /^/): boolean =>
  ancestorsOf(node).some(
    (each) => each.type === 'atrule' && name.test(each.name) && params.test(each.params),
  );

/** The property that a variable of Tailwind's `@theme` stands for. */
function themeProperty(declaration: Declaration): string | undefined {
  if (!isInside(declaration, /^theme$/)) return undefined;
  if (declaration.prop.startsWith('--animate-')) return 'animation';
  if (declaration.prop.startsWith('--ease-')) return 'transition-timing-function';
  return /transition-(duration|delay|timing-function)/.exec(declaration.prop)?.[0];
}

/** Finds the motion in a stylesheet, a style block or a `style` attribute. */
export function scanStylesheet(scan: Scan, language: string, { start, end }: Span): void {
  const { file } = scan;
  const written = file.text.slice(start, end);
  const translation = language === 'sass' ? toScss(written) : undefined;
  const code = translation?.scss ?? written;
  const toFile = (offset: number): number => start + (translation?.toOriginal(offset) ?? offset);

  let root: Root;
  try {
    // Without `map`, PostCSS would open the file that a `sourceMappingURL` comment names.
    root = (/^s[ac]ss$/.test(language) ? parseScss : parse)(code, { map: false }) as Root;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw new ParseError(error.reason, toFile(error.input?.offset ?? 0));
  }
  const rules = new Rules(root, file.name);

  /** A declaration's value or an at-rule's parameters, as written. PostCSS drops their comments. */
  function contentOf(node: Declaration | AtRule): Place {
    const isDeclaration = node.type === 'decl';
    const raw = (isDeclaration ? node.raws.value : node.raws.params) as Record<string, string>;
    const text = raw?.scss ?? raw?.raw ?? (isDeclaration ? node.value : node.params);
    const name = isDeclaration ? node.prop : node.name;
    const offset = code.indexOf(text, node.source!.start!.offset + name.length);
    const at = toFile(offset);
    return { file, at, text: offset < 0 ? '' : text };
  }

  function scanDeclaration(declaration: Declaration, value: Place): void {
    const property = propertyOf(declaration);
    const themed = themeProperty(declaration);
    if (themed) {
      const purpose = namedPurpose(property.replace(/^--(animate-)?/, ''));
      scanTimingValue(scan, value, themed, purpose ?? purposeOf({ labels: [], properties: [] }));
    } else if (/^(\$|--)/.test(property)) {
      scan.definitions.push({ name: declaration.prop, value });
    } else if (TIMING_PROPERTY.test(property)) {
      // A keyframe's own curve is part of its shape, and takes no variable.
      if (isInside(declaration, /keyframes$/i)) return;
      if (!declaration.important) {
        for (const subject of subjectsAround(declaration)) scan.animatedSubjects.add(subject);
      }
      if (rules.timesLoop(declaration)) return;
      scanTimingValue(scan, value, property, rules.purposeOf(declaration));
    }
  }

  function scanAtRule(rule: AtRule, params: Place): void {
    const mixin = rule.name === 'include' ? rule.params.split('(')[0]! : rule.name;
    if (rule.name === 'apply') {
      const labels = subjectsAround(rule);
      scanClasses(scan, [params], { labels, isHover: rules.isInteractive(rule), needsExact: true });
    } else if (
      /^(import|use)$/.test(rule.name) &&
      /^(url\()?['"]~?aos\/dist\/aos(\.css)?['"]\)?$/.test(rule.params)
    ) {
      const statement = {
        start: toFile(rule.source!.start!.offset),
        end: params.at + params.text.length,
      };
      if (file.text[statement.end] === ';') statement.end++;
      scan.aos.stylesheetRemovals.push(file.removeStatement(statement));
    } else if (mixin.endsWith('motion-transition')) {
      scan.findings.push(onTokens(params));
    } else if (/transition|anim|fade/i.test(mixin) && A_TIME.test(rule.params)) {
      if (rule.params.includes('infinite')) return;
      scan.findings.push(left(params, 'it is an argument of a mixin, which may do sums with it'));
    }
  }

  root.walk((node) => {
    if (node.type === 'comment') return;
    const at = toFile(node.source!.start!.offset);
    if (node.type === 'rule') {
      // We too show everything in print and under reduced motion.
      const stylesAos = /\[data-aos|\.aos-(animate|init)/.test(node.selector);
      if (stylesAos && !isInside(node, /^media$/, /print|reduced-motion/)) {
        scan.aos.selectors.push({ file, at, text: node.selector });
      }
      return;
    }
    const content = contentOf(node);
    if (!content.text || file.isIgnored(at, content.at + content.text.length)) return;
    if (node.type === 'decl') scanDeclaration(node, content);
    else scanAtRule(node, content);
  });
}
