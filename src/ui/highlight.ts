import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import scss from 'highlight.js/lib/languages/scss';
import html from 'highlight.js/lib/languages/xml';

const languages = { bash, css, html, javascript, json, scss };
for (const [name, grammar] of Object.entries(languages)) hljs.registerLanguage(name, grammar);

export type Language = keyof typeof languages;

/** Returns the code as escaped HTML, with `hljs-*` classes. */
export function highlight(code: string, language: Language): string {
  return hljs.highlight(code, { language }).value;
}
