import { readFile } from 'node:fs/promises';
import { loadCsf } from 'storybook/internal/csf-tools';
import type { Indexer } from 'storybook/internal/types';
import { normalizePath, type Plugin } from 'vite';
import { series } from '../src/stories/series.ts';

// Storybook finds stories by reading a file's exports, so a list can't be looped over at run time.
// The indexer and Vite both get the file with one export appended for each entry of its series.

function withSeries(code: string, path: string): string | undefined {
  const entries = series[normalizePath(path).split('/src/stories/').at(-1) ?? ''];
  if (!entries) return undefined;

  const stories = entries.map(({ name, args, description }) => {
    const story = `{
      name: ${JSON.stringify(name)},
      args: ${JSON.stringify(args)},
      parameters: { docs: { description: { story: ${JSON.stringify(description)} } } },
    }`;
    return `export const ${name.replace(/^./, (first) => first.toUpperCase())} = ${story};`;
  });
  return [code, ...stories].join('\n');
}

export const seriesIndexer: Indexer = {
  test: new RegExp(`(${Object.keys(series).join('|').replaceAll('/', '.')})$`),
  async createIndex(fileName, options) {
    const code = withSeries(await readFile(fileName, 'utf8'), fileName) ?? '';
    return loadCsf(code, { ...options, fileName }).parse().indexInputs;
  },
};

export const seriesPlugin: Plugin = {
  name: 'animate:series',
  enforce: 'pre',
  transform(code, id) {
    const expanded = withSeries(code, id);
    return expanded && { code: expanded, map: null };
  },
};
