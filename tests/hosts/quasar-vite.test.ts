import { copyFileSync, realpathSync } from 'node:fs';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { appIn } from '../package/support/example.ts';
import { useBrowser } from '../package/support/page.ts';
import { run } from '../package/support/run.ts';
import { expectHotSave, expectSample, expectSite } from './support/checks.ts';
import { copyManifests, writeFiles } from './support/install.ts';
import { extensions, writeQuasarApp } from './support/quasar-app.ts';
import {
  expectQuasarToFollow,
  quasarScript,
  quasarTemplate,
  quasarTokens,
} from './support/quasar-motion.ts';
import { component, PACKAGE, played, WARNING } from './support/sample.ts';
import { useStudioCheck } from './support/studio.ts';

const PNPM = 'pnpm@12.30.1';

/** A component of another package in the workspace, which has the second copy. */
const library = `
import { h, withDirectives } from 'vue';
import { vAnimate } from '${PACKAGE}';
export default { render: () => withDirectives(h('p', { id: 'library' }, 'Shared'), [[vAnimate, 'teaser']]) };`;
const page = component(
  `import SharedCard from 'ui-fixture';\n${quasarScript}`,
  `<SharedCard />${quasarTemplate}`,
);
const times = { ...played, library: played.preset };

const newPage = useBrowser();
const expectStudio = useStudioCheck();
let workspace;

beforeAll(async () => {
  workspace = copyManifests('workspace', "Ann's apps ");
  workspace.write('ui/index.js', library);
  const pnpm = (...args) => run(workspace.dir, 'npx', '--yes', PNPM, ...args);
  const { tarball, scratch } = inject('folders');
  const second = `${scratch}/second-copy.tgz`;
  copyFileSync(tarball, second);
  await pnpm('install', '--frozen-lockfile');
  await pnpm('add', '--filter', 'app-*', tarball);
  await pnpm('add', '--filter', 'ui-fixture', second);
  await pnpm('add', '--workspace-root', second);
});

describe.for([2, 3])(
  '@quasar/app-vite %i, under pnpm, in a path with a space and an apostrophe',
  (version) => {
    let app, quasar;
    beforeAll(() => {
      app = appIn(workspace.path(`app-vite-${version}`));
      quasar = writeQuasarApp(app, '@quasar/app-vite', page);
      writeFiles(app, quasarTokens('src'));
    });

    test('the workspace holds two copies of the package', () => {
      const copyOf = (folder) => realpathSync(folder.path(`node_modules/${PACKAGE}`));
      expect(copyOf(app)).not.toBe(copyOf(workspace));
    });

    test('invoking again keeps the options', async () => {
      expect(await quasar.run('ext', 'invoke', 'animate')).toContain('Try v-animate');
      expect(JSON.parse(app.read('quasar.extensions.json'))).toEqual(extensions);
    });

    test('the production build plays the sample', async () => {
      expect(await quasar.run('build')).toMatch(WARNING);
      const tab = await newPage();
      await expectSite(tab, app.path('dist/spa'), times);
      await expectQuasarToFollow(tab);
    });

    test('the dev server plays the sample, takes a save and serves the Studio', async () => {
      const server = await quasar.dev();
      onTestFinished(server.close);
      const tab = await newPage();
      await expectSample(tab, server.url, times);
      await expectQuasarToFollow(tab);
      // Whichever copy its Sass comes from, the Studio can tell that this time is a token's.
      expect(await tab.page.content()).toContain('var(--animate-sass-444_');
      await expectHotSave(tab, app, 'src');
      await expectStudio(server, app, 'src');
    });

    // Only version 3 turns that API off.
    if (version === 2) return;
    test('AnimateMixin with no Options API says what to set', async () => {
      onTestFinished(() => app.write('src/SamplePage.vue', page));
      app.write(
        'src/SamplePage.vue',
        `<script>import { AnimateMixin } from '${PACKAGE}'; export default { mixins: [AnimateMixin] };</script>
      <template><p /></template>`,
      );
      await expect(quasar.run('build')).rejects.toThrow('Set build.vueOptionsAPI to true');
    });
  },
);
