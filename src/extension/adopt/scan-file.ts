import type { Program } from '@babel/types';
import { parse, type ElementNode } from '@vue/compiler-dom';
import { readAosScript, readInit } from './aos/scripts.ts';
import { left } from './findings.ts';
import { emptyScan, type Scan, type Surroundings } from './scan.ts';
import {
  exportedObject,
  nameOf,
  parseScript,
  placeOf,
  propertiesOf,
  textsOf,
  walk,
} from './source/script.ts';
import { ParseError, type SourceFile, type Span } from './source/source-file.ts';
import { scanStylesheet, STYLE_LANGUAGES } from './styles/stylesheet.ts';
import { A_TIME, TIMING_PROPERTY } from './styles/timing-value.ts';
import { classTextsOf, isClassHelper, scanClasses } from './tailwind/classes.ts';
import { scanTheme } from './tailwind/theme.ts';
import { attributesOf, childElementsOf, spanAt, toKebabCase } from './templates/attributes.ts';
import { scanTemplate } from './templates/template.ts';
import { labelOfFile } from './tokens/purpose.ts';

const IN_SCRIPT = 'it is a string in script, which may be put to any use';
const MENTIONS_AOS = /(?<![a-z])aos(?![a-z])/i;
const NEEDS_AOS = /data-aos(?![\w-])|aos-(?:animate|init)|aos:(?:in|out)/g;
const NUMERIC_CLASS =
  /(?<![\w.-])(?:(?:duration|delay)-(?:[1-9]\d*(?![\w-])|\[[\d.]+m?s\])|ease-\[cubic[^\]]*\])/g;
const LITERAL_TIMING = new RegExp(
  `(transition|animation)[\\w-]*[: ](?!.*infinite)[^;{}\n]*?${A_TIME.source}`,
  'g',
);

/** Lists what looks like motion in a text that no parser of ours reads. */
function scanUnread(
  scan: Scan,
  { start, end }: Span,
  reason: string,
  patterns: RegExp[] = [],
): void {
  const { file } = scan;
  const text = file.text.slice(start, end);
  for (const pattern of [NEEDS_AOS, ...patterns]) {
    for (const match of text.matchAll(pattern)) {
      const finding = left({ file, at: start + match.index, text: match[0] }, reason);
      if (pattern === NEEDS_AOS) scan.aos.unreachable.push(finding);
      else if (!file.isIgnored(finding.at)) scan.findings.push(finding);
    }
  }
}

function scanStrings(scan: Scan, program: Program): void {
  const { file, tailwind } = scan;
  const seen = new Set<number>();
  walk(program, (node, ancestors) => {
    if (tailwind && isClassHelper(node) && !ancestors.some(isClassHelper)) {
      const texts = classTextsOf(file, node);
      const labels = [labelOfFile(file.name.replace(/\/index\.\w+$/, ''))];
      scanClasses(scan, texts, { labels, needsExact: true });
      for (const { at } of texts) seen.add(at);
    }
    if (node.type === 'ObjectProperty' && node.value.type === 'StringLiteral') {
      const isStyle = TIMING_PROPERTY.test(toKebabCase(nameOf(node.key) ?? ''));
      const { value } = node.value;
      if (
        isStyle &&
        A_TIME.test(value) &&
        !value.includes('infinite') &&
        !file.isIgnored(node.start!)
      ) {
        scan.findings.push(left(placeOf(file, node), IN_SCRIPT));
      }
    }
    if (node.type === 'JSXIdentifier')
      scanUnread(scan, { start: node.start!, end: node.end! }, 'it is in JSX');
    for (const { at, text } of textsOf(file, node)) {
      if (seen.has(at)) continue;
      const mayBeClasses = tailwind && /transition|animate-|ease-/.test(text);
      scanUnread(
        scan,
        { start: at, end: at + text.length },
        IN_SCRIPT,
        mayBeClasses ? [NUMERIC_CLASS] : [],
      );
    }
  });
}

function scanScript(scan: Scan, language?: string, span: Span = wholeOf(scan.file)): void {
  const { file } = scan;
  const text = file.text.slice(span.start, span.end);
  const mentionsAos = MENTIONS_AOS.test(text);
  if (!mentionsAos && !/transition|animation|duration-|delay-|ease-\[/i.test(text)) return;
  const program = parseScript(file, language, span);
  if (file === scan.tailwind?.config?.file) return scanTheme(scan);
  scanStrings(scan, program);
  if (!mentionsAos) return;
  const script = readAosScript(file, program);
  scan.aos.scripts.push(script);
  // The module nuxt-aos passes this key on to `AOS.init`.
  const config = file.name.startsWith('nuxt.config.') ? exportedObject(program) : undefined;
  const options = config && propertiesOf(config).get('aos');
  if (options) script.inits.push(readInit(file, options, options.value));
}

const wholeOf = ({ text }: SourceFile): Span => ({ start: 0, end: text.length });

function scanBlock(scan: Scan, block: ElementNode): void {
  const language = attributesOf(scan.file, block).find(({ name }) => name === 'lang')?.value?.text;
  const span = spanAt(block.innerLoc ?? block.loc);
  const unread = `adopt doesn't read ${language}`;
  if (block.tag === 'script') {
    scanScript(scan, language ?? 'js', span);
  } else if (block.tag === 'template') {
    if ((language ?? 'html') === 'html') scanTemplate(scan, block);
    else scanUnread(scan, span, unread, scan.tailwind ? [NUMERIC_CLASS] : []);
  } else if (block.tag === 'style') {
    if (STYLE_LANGUAGES.includes(language ?? 'css')) scanStylesheet(scan, language ?? 'css', span);
    else scanUnread(scan, span, unread, [LITERAL_TIMING]);
  }
}

function scanComponent(scan: Scan): void {
  const root = parse(scan.file.text, {
    parseMode: 'sfc',
    onError(error) {
      throw new ParseError(error.message, error.loc?.start.offset ?? 0);
    },
  });
  for (const block of childElementsOf(root)) scanBlock(scan, block);
}

/** A page is no template, so nothing in it moves. It may still call `AOS.init`, or need AOS. */
function scanPage(scan: Scan): void {
  const { file } = scan;
  scanUnread(scan, wholeOf(file), 'it is outside a Vue component');
  if (!MENTIONS_AOS.test(file.text)) return;
  const visit = (element: ElementNode): void => {
    childElementsOf(element).forEach(visit);
    const [code] = element.tag === 'script' ? element.children : [];
    if (!code?.loc.source.includes('AOS.')) return;
    scan.aos.scripts.push(readAosScript(file, parseScript(file, 'js', spanAt(code.loc))));
  };
  childElementsOf(parse(file.text, { parseMode: 'html', onError: () => {} })).forEach(visit);
}

/** A file that can't be read keeps AOS if it may need it, and hides options that it may set. */
function scanOfBroken(file: SourceFile, surroundings: Surroundings): Scan {
  const scan = emptyScan(file, surroundings);
  const at = file.text.search(MENTIONS_AOS);
  if (at < 0) return scan;
  const place = { file, at, text: 'AOS' };
  const inits = /aos\.init\(\s*[^\s)]/i.test(file.text)
    ? [{ ...place, options: { '...': undefined } }]
    : [];
  scan.aos.scripts.push({ inits, removals: [], remains: [left(place, "the file doesn't parse")] });
  return scan;
}

/** Reads one file. If any part of it doesn't parse, none of it counts. */
export function scanFile(
  file: SourceFile,
  surroundings: Surroundings,
): { scan: Scan; error?: ParseError } {
  const scan = emptyScan(file, surroundings);
  const language = file.name.split('.').at(-1)!.toLowerCase();
  try {
    if (language === 'vue') scanComponent(scan);
    else if (STYLE_LANGUAGES.includes(language)) scanStylesheet(scan, language, wholeOf(file));
    else if (/^[cm]?[jt]sx?$/.test(language)) scanScript(scan);
    else if (/^(less|styl)$/.test(language)) {
      scanUnread(scan, wholeOf(file), `adopt doesn't read ${language}`, [LITERAL_TIMING]);
    } else scanPage(scan);
    return { scan };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { scan: scanOfBroken(file, surroundings), error };
  }
}
