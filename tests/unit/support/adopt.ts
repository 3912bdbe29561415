import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { run } from '../../../src/cli/adopt/command.ts';
import { defaultModel, mergeModels, readTokens } from '../../../src/tokens/index.ts';

export const TOKEN_FILE = 'src/adopted.motion.tokens.json';

/** An app that has the extension, and so needs no set-up. */
export const QUASAR = {
  'package.json': '{ "dependencies": { "quasar-app-extension-animate": "*" } }',
  'quasar.config.js': '',
  'quasar.extensions.json': '{ "animate": {} }',
};

export const component = (markup) => `<template>\n${markup}\n</template>\n`;

/** Writes files to a folder that lasts for one test. */
export function createApp(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'animate-adopt-test-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const git = (...args) =>
    execFileSync(
      'git',
      [
        '-c',
        'user.name=Test',
        '-c',
        'user.email=test@example.com',
        '-c',
        'commit.gpgSign=false',
        ...args,
      ],
      {
        cwd: root,
        encoding: 'utf8',
        stdio: 'pipe',
      },
    );
  const app = {
    root,
    git,
    read: (name) => readFileSync(join(root, name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    },
    commit() {
      git('init');
      git('add', '--all');
      git('commit', '--message', 'All');
      return app;
    },
    async run(flags = [], folder = '.') {
      const print = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
      try {
        const status = await run([join(root, folder), ...flags]);
        return { status, output: print.mock.calls.map(([text]) => text).join('') };
      } finally {
        print.mockRestore();
      }
    },
    report: async (flags = [], folder = '.') =>
      JSON.parse((await app.run([...flags, '--format=json'], folder)).output),
    /** The defaults with what was adopted, as a host reads them. */
    async model() {
      const { model } = await readTokens([{ name: TOKEN_FILE, content: app.read(TOKEN_FILE) }]);
      return mergeModels(defaultModel, model);
    },
  };
  for (const [name, content] of Object.entries(files)) app.write(name, content);
  return app;
}

/** Runs `--write` on a new app, in git if `isCommitted`, and checks that a second run finds nothing to do. */
export async function adopt(files, { host = QUASAR, flags = [], isCommitted = false } = {}) {
  const app = createApp({ ...host, ...files });
  if (isCommitted) app.commit();
  const report = await app.report(['--write', '--force', ...flags]);
  expect(await app.report(['--write', '--force', ...flags])).toMatchObject({
    written: [],
    summary: { movable: 0, left: report.summary.left },
  });
  return { ...app, report, nextReport: app.report };
}

/** The text with each token's `var()` replaced by its fallback, in «». */
export const markFallbacks = (text) =>
  text.replace(/var\(--motion-[\w-]+, ?((?:[^()]|\([^()]*\))*)\)/g, '«$1»');

export const unmarked = (text) => text.replace(/[«»]/g, '');

export const reasonsOf = ({ left }) =>
  Object.fromEntries(left.map(({ value, reason }) => [value, reason]));

export const newTokensOf = ({ newTokens }) =>
  Object.fromEntries(newTokens.map(({ kind, name, value }) => [`${kind} ${name}`, value]));
