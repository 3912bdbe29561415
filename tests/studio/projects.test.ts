import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../../scripts/listen.ts';
import { studioMiddleware } from '../../src/extension/studio/index.ts';
import { contents } from './fixtures/version-1/contents.ts';
import { stillPreview, useStudio } from './support/studio.ts';

const { open, newProfile } = useStudio(stillPreview);

function newProject() {
  const root = mkdtempSync(join(tmpdir(), 'animate-project-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'src'));
  writeFileSync(join(root, 'package.json'), '{ "name": "quasar-project" }');
  return { root, file: join(root, 'src/studio.motion.tokens.json') };
}

/** One port, which serves whichever project is its `current`, and hangs up while it has none. */
async function newPort(current?: { root: string }) {
  const server = await listen((req, res) => {
    if (!port.current) return res.destroy();
    const tokens = { root: port.current.root, dirs: ['src'] };
    studioMiddleware({ tokens, hasApp: false })(req, res, () => res.end());
  });
  onTestFinished(server.close);
  const port = { current, url: `${server.origin}/__animate/` };
  return port;
}

test('a draft outlives a stopped server, and never meets another project on its port', async () => {
  const [mine, other] = [newProject(), newProject()];
  const port = await newPort(mine);
  const studio = await open(port.url, await newProfile());
  await studio.setDuration(730);

  port.current = undefined;
  await studio.button('Save').click();
  await expect.poll(studio.alert).toContain('The server doesn’t answer');
  port.current = other;
  await studio.dialog.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(studio.alert).toContain('another project');

  await studio.page.reload();
  expect(await studio.duration()).toBe('500');
  port.current = mine;
  await studio.page.reload();
  await studio.save();
  expect(readFileSync(mine.file, 'utf8')).toContain('730');
  expect(existsSync(other.file)).toBe(false);
});

test('a tab follows what another tab saves, and saves on top of it', async () => {
  const project = newProject();
  const [{ url }, profile] = [await newPort(project), await newProfile()];
  const [first, second] = [await open(url, profile), await open(url, profile)];
  await first.setDuration(730);
  await first.save();
  await expect.poll(second.status).toBe('All saved');

  await second.field('Delay in ms').fill('90');
  await second.save();
  expect(readFileSync(project.file, 'utf8')).toMatch(/730[^]*"delay": 90/);
});

test('an edit made before a tab has read another tab’s save goes on top of it', async () => {
  const project = newProject();
  const [{ url }, profile] = [await newPort(project), await newProfile()];
  const [first, second] = [await open(url, profile), await open(url, profile)];
  const slowServer = Promise.withResolvers();
  await second.page.route('**/project.json', (route) =>
    slowServer.promise.then(() => route.continue()),
  );
  await first.setDuration(730);
  await expect.poll(second.status).toBe('1 change to save');
  await first.save();
  await expect.poll(second.status).toBe('All saved');
  expect(await second.duration()).toBe('730');

  await second.field('Delay in ms').fill('90');
  slowServer.resolve();
  await second.save();
  expect(readFileSync(project.file, 'utf8')).toMatch(/730[^]*"delay": 90/);
});

test('a save that met a changed file goes on once that change is taken back', async () => {
  const project = newProject();
  const studio = await open((await newPort(project)).url, await newProfile());
  await studio.setDuration(730);
  writeFileSync(
    project.file,
    '{ "duration": { "$type": "duration", "blink": { "$value": "90ms" } } }',
  );
  await studio.button('Save').click();
  await studio.button('Keep both').waitFor();

  rmSync(project.file);
  await studio.page.evaluate(() => dispatchEvent(new Event('focus')));
  await studio.dialog.getByLabel('Changed lines').waitFor();
  await studio.finish('Save');
  expect(readFileSync(project.file, 'utf8')).toContain('730');
});

test('a save ends when the Studio reads the new file before the server’s answer', async () => {
  const studio = await open((await newPort(newProject())).url, await newProfile());
  await studio.page.route('**/save', async (route) => {
    const response = await route.fetch();
    await studio.page.evaluate(() => dispatchEvent(new Event('focus')));
    await studio.ui.getByTestId('status').getByText('All saved').waitFor();
    await route.fulfill({ response });
  });
  await studio.setDuration(730);
  await studio.save();
  expect([await studio.status(), await studio.duration()]).toEqual(['All saved', '730']);
});

test('a draft of the first release is offered to a project, and saves whole', async () => {
  const draft = readFileSync(new URL('fixtures/version-1/draft.txt', import.meta.url), 'utf8');
  const { url } = await newPort(newProject());
  const studio = await open(url, await newProfile({ url, draft }));
  expect(await studio.status()).toBe('No changes yet');
  await studio.button('Review it').click();
  await studio.finish('Apply');
  await studio.save();
  expect(await studio.stored()).toBe(draft);
  expect(await (await open(url, await newProfile())).exported()).toEqual(contents);
});

test('a link, an export and a kept draft each bring back renames and a reset', async () => {
  const project = newProject();
  const presets = { promo: { duration: 'blink' }, dialog: { duration: 900 } };
  const saved = JSON.stringify({
    $extensions: { 'quasar-app-extension-animate': { presets } },
    duration: { $type: 'duration', blink: { $value: '90ms' } },
  });
  writeFileSync(project.file, saved);
  const studio = await open((await newPort(project)).url, await newProfile());
  await studio.pick('promo');
  await studio.renameTo('sale');
  await studio.pick('dialog');
  await studio.button('Reset to default').click();
  await studio.button('Tokens').click();
  await studio.pick('blink');
  await studio.renameTo('wink');
  expect(await studio.status()).toBe('5 changes to save');
  const [link, file, draft] = [
    await studio.shareLink(),
    await studio.exportFile(),
    await studio.exported(),
  ];

  async function expectAllBack(bring: () => Promise<unknown>) {
    await studio.button('Reset everything').click();
    expect(await studio.status()).toBe('All saved');
    await bring();
    const rows = studio.dialog.getByLabel('What would change');
    expect(await rows.innerText()).toMatch(/promo\sremoved[^]*blink\sremoved[^]*dialog\sreset/);
    await studio.finish('Apply');
    expect(await studio.status()).toBe('5 changes to save');
    expect(await studio.exported()).toEqual(draft);
  }

  await expectAllBack(() => studio.pickFiles({ [file.name]: file.content }));
  await expectAllBack(async () => {
    await studio.button('Kept drafts').click();
    await studio.button('Open').first().click();
  });
  await expectAllBack(async () => {
    await studio.page.goto(link);
    await studio.ui.getByText('This link brings 5 changes').waitFor();
    await studio.button('Review').click();
  });

  // In the saved file's place the export is all there is, and the next save tidies it.
  writeFileSync(project.file, file.content);
  await studio.page.reload();
  await studio.setDuration(730);
  await studio.save();
  expect(readFileSync(project.file, 'utf8')).not.toMatch(/removed|promo|blink/);
});

test('a rename, a delete and their save first name the source files that use the token', async () => {
  const project = newProject();
  writeFileSync(
    project.file,
    '{ "duration": { "$type": "duration", "blink": { "$value": "90ms" } } }',
  );
  writeFileSync(
    join(project.file, '../report.scss'),
    'a {\n  transition: color duration(blink);\n}',
  );
  const studio = await open((await newPort(project)).url, await newProfile());
  const files = () => studio.dialog.getByLabel('Source files').innerText();
  await studio.button('Tokens').click();
  await studio.pick('blink');

  await studio.fromMenu('Rename');
  expect(await files()).toBe('src/report.scss:2');
  expect(await studio.violationsIn('.q-dialog')).toEqual([]);
  await studio.finish('Cancel');
  await studio.fromMenu('Delete');
  expect([await files(), await studio.status()]).toEqual(['src/report.scss:2', 'No changes yet']);
  await studio.finish('Delete anyway');
  expect(await studio.status()).toBe('1 change to save');
  await studio.button('Save').click();
  expect(await files()).toBe('src/report.scss:2');
});

test('a broken token file is named, and the Studio starts once it is mended', async () => {
  const project = newProject();
  writeFileSync(project.file, '{ "duration": ');
  const page = await (await newProfile()).newPage();
  await page.goto((await newPort(project)).url);
  expect(await page.getByRole('alert').innerText()).toContain('src/studio.motion.tokens.json');

  rmSync(project.file);
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('button', { name: 'Export' }).waitFor();
});
