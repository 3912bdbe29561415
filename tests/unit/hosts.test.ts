import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../scripts/listen.ts';
import nuxtModule from '../../src/extension/nuxt/index.ts';
import animateTokens from '../../src/extension/vite/index.ts';

/** Runs the plugin, as a user's dev server would, on an app with these files. */
async function startVite(options, files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'animate-vite-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'src'));
  for (const [file, content] of Object.entries(files)) writeFileSync(join(root, file), content);

  vi.stubEnv('VITEST', undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
  const warn = vi.fn();
  const plugin = animateTokens(options);
  const server = await createServer({
    root,
    configFile: false,
    customLogger: { ...createLogger('silent'), warn },
    plugins: [plugin],
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  return { server, warn, tokens: plugin.api.tokens };
}

test('a source folder that does not exist gets one warning, which names the option', async () => {
  const { warn, tokens } = await startVite({ dir: 'app' });
  await tokens();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"dir" must name .*no folder .*app/)]]);
});

test('a preset that misspells its effect gets one warning, which names the file and the effect', async () => {
  const presets = { teaser: { effect: 'glideInUpp' }, own: { effect: 'my-class' } };
  const file = { $extensions: { 'quasar-app-extension-animate': { version: 1, presets } } };
  const { warn, tokens } = await startVite(
    {},
    { 'src/a.motion.tokens.json': JSON.stringify(file) },
  );
  await tokens();
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/a\.motion\.tokens\.json.*teaser.*"glideInUpp".*"glideInUp"/)],
  ]);
});

test('strictNames with no declarations is refused', () => {
  expect(() => animateTokens({ strictNames: true, dts: false })).toThrow('needs "dts"');
});

test('the options files, mode and strict reach the reader', async () => {
  const files = {
    'motion.css': ':root { --duration-brand: 444ms; --duration-odd: calc(1s * sibling-index()); }',
  };
  const read = async (options) =>
    (await startVite({ files: ['motion.css'], ...options }, files)).tokens();
  expect((await read({})).model.tokens.duration.brand.value).toBe(444);
  await expect(read({ strict: true })).rejects.toThrow('odd');
  await expect(read({ mode: 'lively' })).rejects.toThrow('lively');
});

test.for([
  [true, 200],
  [false, 404],
])('with studio: %s, the Studio answers %i', async ([studio, status]) => {
  const { server } = await startVite({ studio });
  const { origin, close } = await listen(server.middlewares);
  onTestFinished(close);
  expect((await fetch(`${origin}/__animate/project.json`)).status).toBe(status);
});

test('the Vite plugin refuses a wrong option by name', () => {
  expect(() => animateTokens({ dts: true })).toThrow('"dts" must be a path or false, not true.');
});

test('the Vite plugin starts with an unknown option, and names it', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(animateTokens({ folder: 'tokens' }).name).toBe('quasar-app-extension-animate');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"folder" is not an option')]]);
});

test.for([
  [
    '3.19.0',
    '@nuxt/vite-builder',
    {},
    "doesn't work with Nuxt 3.19.0. It works with Nuxt 4 on Vite",
  ],
  ['4.7.1', '@nuxt/webpack-builder', {}, "doesn't work with @nuxt/webpack-builder"],
  ['4.7.1', '@nuxt/vite-builder', { boot: false }, 'nuxt.config: animate.boot is not an option'],
])('Nuxt %s on %s with the options %j is refused', ([_version, builder, animate, message]) => {
  expect(() => nuxtModule({}, { _version, options: { builder, animate } })).toThrow(message);
});
