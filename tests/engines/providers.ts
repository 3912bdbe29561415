import { defineBrowserProvider } from '@vitest/browser';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';

/** A provider that only opens a page: the tests drive themselves from inside it. */
function pageOpener(name, open) {
  return defineBrowserProvider({
    name,
    providerFactory(project) {
      let close;
      // The window is already larger than any frame that a test asks for.
      project.browser.registerCommand('__vitest_viewport', () => {});
      return {
        name,
        supportsParallelism: false,
        getCommandsContext: () => ({}),
        async openPage(_session, url) {
          await close?.();
          close = await open(url);
        },
        close: () => close?.(),
      };
    },
  });
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function whenUp(ask, deadline = Date.now() + 60_000) {
  return ask().catch(async (error) => {
    if (Date.now() > deadline) throw error;
    await setTimeout(200);
    return whenUp(ask, deadline);
  });
}

export const firefox = pageOpener('firefox', async (url) => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
    defaultViewport: { width: 1280, height: 900 },
  });
  await (await browser.newPage()).goto(url);
  return () => browser.close();
});

export const webkit = pageOpener('webkit', async (url) => {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    [
      '--auto-servernum',
      '--server-args=-screen 0 1280x1024x24',
      'WebKitWebDriver',
      `--port=${port}`,
    ],
    { detached: true, stdio: 'ignore' },
  );
  const stop = () => process.kill(-driver.pid);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.message}`);
    return value;
  };

  try {
    await whenUp(() => send('GET', '/status'));
    const { sessionId } = await send('POST', '/session', { capabilities: {} });
    await send('POST', `/session/${sessionId}/window/rect`, { width: 1280, height: 1000 });
    await send('POST', `/session/${sessionId}/url`, { url });
    return () => send('DELETE', `/session/${sessionId}`).finally(stop);
  } catch (error) {
    stop();
    throw error;
  }
});
