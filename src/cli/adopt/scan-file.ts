import { parse, type ElementNode } from '@vue/compiler-dom';
import { readAosScript, readInit } from './aos/scripts.ts';
import { left, type Place } from './findings.ts';
import { emptyScan, type Scan, type Surroundings } from './scan.ts';
import { scanProgram, scanUnread, timingPattern } from './scan-script.ts';
import { blocksOf, type Block } from './source/component.ts';
import { exportedObject, parseScript, propertiesOf } from './source/script.ts';
import { ParseError, type SourceFile, type Span } from './source/source-file.ts';
import { STYLE_LANGUAGES } from './source/stylesheet.ts';
import { scanStylesheet } from './styles/stylesheet.ts';
import { scanTheme } from './tailwind/theme.ts';
import { childElementsOf, spanAt } from './templates/attributes.ts';
import { scanTemplate } from './templates/template.ts';

const MENTIONS_AOS = /(?<![a-z])aos(?![a-z])/i;
const MAY_HOLD_TIMING = /transition|animat|duration-|delay-|ease-\[/i;
const STYLUS_TIMING = timingPattern('[: ]');

function placeIn({ file }: Scan, { start, end }: Span = wholeOf(file)): Place {
  return { file, at: start, text: file.text.slice(start, end) };
}

function scanScript(scan: Scan, language?: string, span: Span = wholeOf(scan.file)): void {
  const { file } = scan;
  const text = file.text.slice(span.start, span.end);
  const mentionsAos = MENTIONS_AOS.test(text);
  const hasTimer = file.name.endsWith('.vue') && text.includes('setTimeout');
  if (!mentionsAos && !hasTimer && !MAY_HOLD_TIMING.test(text)) return;
  const program = parseScript(file, language, span);
  if (file === scan.tailwind?.config?.file) return scanTheme(scan);
  scanProgram(scan, program);
  if (!mentionsAos) return;
  const script = readAosScript(file, program);
  scan.aos.scripts.push(script);
  // The module nuxt-aos passes this key on to `AOS.init`.
  const config = file.name.startsWith('nuxt.config.') ? exportedObject(program) : undefined;
  const options = config && propertiesOf(config).get('aos');
  if (options) script.inits.push(readInit(file, options, options.value));
}

const wholeOf = ({ text }: SourceFile): Span => ({ start: 0, end: text.length });

function scanBlock(scan: Scan, { element, language, span }: Block): void {
  const unread = `adopt doesn't read ${language}`;
  if (element.tag === 'script') {
    scanScript(scan, language ?? 'js', span);
  } else if (element.tag === 'template') {
    if ((language ?? 'html') === 'html') scanTemplate(scan, element);
    else scanUnread(scan, placeIn(scan, span), unread);
  } else if (element.tag === 'style') {
    if (STYLE_LANGUAGES.includes(language ?? 'css')) scanStylesheet(scan, language ?? 'css', span);
    else scanUnread(scan, placeIn(scan, span), unread, STYLUS_TIMING);
  }
}

/** A page is no template, so nothing in it moves. It may still call `AOS.init`, or need AOS. */
function scanPage(scan: Scan): void {
  const { file } = scan;
  scanUnread(scan, placeIn(scan), 'it is outside a Vue component');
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
    if (language === 'vue') for (const block of blocksOf(file)) scanBlock(scan, block);
    else if (STYLE_LANGUAGES.includes(language)) scanStylesheet(scan, language, wholeOf(file));
    else if (/^[cm]?[jt]sx?$/.test(language)) scanScript(scan);
    else if (/^(less|styl)$/.test(language)) {
      scanUnread(scan, placeIn(scan), `adopt doesn't read ${language}`, STYLUS_TIMING);
    } else scanPage(scan);
    return { scan };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { scan: scanOfBroken(file, surroundings), error };
  }
}
