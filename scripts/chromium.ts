import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type LaunchOptions } from 'playwright';

/** Unpacks the pinned Linux build, and the libraries that a bare machine lacks. */
async function unpackChromium(): Promise<LaunchOptions> {
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const entry = fileURLToPath(import.meta.resolve('@sparticuz/chromium'));
  await inflate(join(dirname(entry), '../bin/al2023.tar.br'));

  const env = { ...process.env };
  if (execFileSync('ldd', [executablePath], { encoding: 'utf8' }).includes('not found')) {
    env.LD_LIBRARY_PATH = join(tmpdir(), 'al2023/lib');
  }
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  return { executablePath, env };
}

/** Finds or gets a Chromium: `CHROMIUM_PATH`, the pinned build on Linux, or else Playwright's. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const args = ['--disable-gpu', '--disable-quic', '--js-flags=--expose-gc'];
  if (process.env.CHROMIUM_PATH) return { args, executablePath: process.env.CHROMIUM_PATH };
  if (process.platform === 'linux' && process.arch === 'x64') {
    return { args, ...(await unpackChromium()) };
  }
  if (!existsSync(chromium.executablePath())) {
    execFileSync('npx', ['playwright', 'install', 'chromium'], { stdio: 'inherit', shell: true });
  }
  return { args };
}

export async function launchChromium(overrides: LaunchOptions = {}): Promise<Browser> {
  return chromium.launch({ ...(await chromiumOptions()), ...overrides });
}
