// Usage: npm run bench:adopt -- [--runs 3] [--against path/to/another/dist]
// It times the built command, so run `npm run build` first.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { fromRoot } from '../scripts/from-root.ts';
import type { Report } from '../src/cli/adopt/report.ts';

const SIZES = [1000, 10_000];
const VALUES_IN_A_COMPONENT = 11;

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, against: { type: 'string' } },
});
const builds = [fromRoot('dist'), ...(values.against ? [values.against] : [])];

const SET_UP = {
  'package.json': '{ "dependencies": { "aos": "^2.3.4", "tailwindcss": "^4.0.0" } }',
  'vite.config.js': "import vue from '@vitejs/plugin-vue';\nexport default { plugins: [vue()] };\n",
  'src/app.css': "@import 'tailwindcss';\n",
  'src/main.js':
    "import AOS from 'aos';\nimport { createApp } from 'vue';\ncreateApp({}).mount('#app');\nAOS.init({ duration: 700 });\n",
};

const component = (index: number): string => `<script setup lang="ts">
import { computed, ref } from 'vue';
const props = defineProps<{ title: string; items: string[] }>();
const isOpen = ref(false);
const transitionName = computed(() => (props.items.length > 1 ? 'panel' : 'fade'));
</script>

<template>
  <section class="card-${index} rounded p-4">
    <h2 data-aos="fade-up" data-aos-duration="${300 + (index % 12) * 50}">{{ title }}</h2>
    <ul>
      <li data-aos="fade-left">One</li>
      <li data-aos="fade-left" data-aos-delay="100">Two</li>
      <li data-aos="fade-left" data-aos-delay="200">Three</li>
    </ul>
    <button class="transition duration-300 hover:scale-105" @click="isOpen = !isOpen">More</button>
    <Transition :name="transitionName">
      <p v-if="isOpen" v-animate="{ duration: 450 }">{{ items.join(', ') }}</p>
    </Transition>
  </section>
</template>

<style scoped lang="scss">
.card-${index} {
  transition: box-shadow ${100 + (index % 40) * 10}ms ease-out;
  &:hover {
    box-shadow: 0 2px 8px #0003;
  }
}
.panel-enter-active {
  animation: unfold-${index % 50} 0.4s cubic-bezier(0.2, 0, 0.${index % 9}, 1) 50ms;
}
</style>
`;

const git = (cwd: string, ...args: string[]): unknown =>
  execFileSync(
    'git',
    ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args],
    { cwd },
  );

function createApp(root: string, count: number): void {
  const components = Array.from({ length: count }, (_, index) => [
    `src/group-${Math.floor(index / 100)}/Card${index}.vue`,
    component(index),
  ]);
  for (const [name, text] of [...Object.entries(SET_UP), ...components] as [string, string][]) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  git(root, 'init', '--quiet');
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--message', 'All');
}

const PRINT_CPU_TIME = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.error((user + system) / 1e6);
})`;

/** In seconds of CPU, which leave out any wait for a core. */
function timeCommand(dist: string, root: string, count: number, flags: string[]): number {
  const args = [join(dist, 'extension/cli.js'), 'adopt', root, '--format=json', ...flags];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_CPU_TIME, ...args],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status !== 0) throw new Error(stderr);
  const { movable } = (JSON.parse(stdout) as Report).summary;
  if (movable !== count * VALUES_IN_A_COMPONENT)
    throw new Error(`Only ${movable} values can move.`);
  git(root, 'reset', '--quiet', '--hard');
  git(root, 'clean', '--quiet', '--force');
  return Number(stderr);
}

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1]!;

const scratch = mkdtempSync(join(tmpdir(), 'animate-bench-adopt-'));
try {
  for (const count of SIZES) createApp(join(scratch, String(count)), count);
  const rows = [[], ['--write']].flatMap((flags) =>
    SIZES.map((count) => {
      // The builds take turns, so that a busy machine slows both alike.
      const runs = Array.from({ length: Number(values.runs) }, () =>
        builds.map((dist) => timeCommand(dist, join(scratch, String(count)), count, flags)),
      );
      const [own, other] = builds.map((_, build) => median(runs.map((run) => run[build]!)));
      const row = {
        'Seconds of CPU': Number(own!.toFixed(1)),
        ...(other && {
          'The other build': Number(other.toFixed(1)),
          Ratio: Number((own! / other).toFixed(2)),
        }),
      };
      return [`${['adopt', ...flags].join(' ')}, ${count} components`, row];
    }),
  );
  console.log(
    `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.`,
  );
  console.table(Object.fromEntries(rows));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
