import type { AtRule, ChildNode, Declaration } from 'postcss';
import { left, onTokens, type Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import type { Span } from '../source/source-file.ts';
import { parseStylesheet } from '../source/stylesheet.ts';
import { scanClasses } from '../tailwind/class-lists.ts';
import { anyChange, namedPurpose } from '../tokens/purpose.ts';
import { A_TIME, TIMING_PROPERTY } from './layers.ts';
import { keyOf } from './mentions.ts';
import { ancestorsOf, propertyOf, Rules, subjectsAround } from './rules.ts';

const FLOW_CONTROL = /^(if|else|each|for|while)$/;
const OTHER_THEME = "its @reference names Tailwind's own theme, and not the app's stylesheet";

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

const parametersAround = (node: ChildNode): string[] =>
  ancestorsOf(node).flatMap((each) =>
    each.type === 'atrule' && !/^(if|else|while|media|supports|container)$/.test(each.name)
      ? (each.params.match(/\$[\w-]+/g) ?? []).map(keyOf)
      : [],
  );

const isRepeated = (declaration: Declaration): boolean =>
  declaration.parent!.nodes.find(
    (each) => each.type === 'decl' && each.prop === declaration.prop,
  ) !== declaration;

/** Finds the motion in a stylesheet, a style block or a `style` attribute. */
export function scanStylesheet(scan: Scan, language: string, { start, end }: Span): void {
  const { file } = scan;
  const { root, code, toFile } = parseStylesheet(file, language, { start, end });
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

  /** A flow-control rule, such as `@if`, may set a variable that lives outside it. */
  function scopeOf(declaration: Declaration): Span | undefined {
    const block = ancestorsOf(declaration).find(
      (each) => each.type === 'rule' || (each.type === 'atrule' && !FLOW_CONTROL.test(each.name)),
    );
    if (block && !declaration.value.includes('!global')) {
      return { start: toFile(block.source!.start!.offset), end: toFile(block.source!.end!.offset) };
    }
    // Nothing can load a component's style block, but `@import` shows its variables to others.
    const isClosed = file.name.endsWith('.vue') && !code.includes('@import');
    return isClosed ? { start, end } : undefined;
  }

  function scanDeclaration(declaration: Declaration, value: Place, isIgnored: boolean): void {
    const property = propertyOf(declaration);
    const themed = themeProperty(declaration);
    const parameters = parametersAround(declaration);
    if (!themed && /^(\$|--)/.test(property)) {
      const [name, isDefault] = [declaration.prop, declaration.value.includes('!default')];
      scan.definitions.push({ name, value, parameters, isDefault, scope: scopeOf(declaration) });
    } else if (isIgnored) {
      return;
    } else if (themed) {
      // What an earlier run added is counted where its classes are.
      if (themed !== 'animation' && value.text.startsWith('var(--motion-')) return;
      const purpose = namedPurpose(property.replace(/^--(animate-|default-)?/, '')) ?? anyChange;
      scan.timings.push({ value, property: themed, purpose });
    } else if (TIMING_PROPERTY.test(property)) {
      // A keyframe's own curve is part of its shape, and takes no variable.
      if (isInside(declaration, /keyframes$/i) || rules.timesLoop(declaration)) return;
      const purpose = rules.purposeOf(declaration);
      scan.timings.push({
        value,
        property,
        purpose,
        parameters,
        isRepeated: isRepeated(declaration),
      });
    }
  }

  function scanAtRule(rule: AtRule, params: Place, isIgnored: boolean): void {
    const mixin = rule.name === 'include' ? rule.params.split('(')[0]! : rule.name;
    if (rule.name === 'apply') {
      scanClasses(scan, [params], {
        labels: subjectsAround(rule),
        isHover: rules.isInteractive(rule),
        source: 'apply',
        themeObstacle: /@reference\s+['"]tailwindcss['"]/.test(code) ? OTHER_THEME : undefined,
        isIgnored,
      });
    } else if (isIgnored) {
      return;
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
    } else if (
      (rule.name === 'include' || /transition|anim|fade/i.test(mixin)) &&
      A_TIME.test(rule.params)
    ) {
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
    if (!content.text) return;
    const isIgnored = file.isIgnored(at, content.at + content.text.length);
    if (node.type === 'decl') scanDeclaration(node, content, isIgnored);
    else scanAtRule(node, content, isIgnored);
  });
}
