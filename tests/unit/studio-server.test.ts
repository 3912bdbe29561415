import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../scripts/listen.ts';
import { readStudioOption, studioMiddleware } from '../../src/extension/studio/index.ts';
import { emptyModel, writeJson } from '../../src/tokens/index.ts';

// No test can fill a real disk, and root may write to a read-only folder.
vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) };
});

const FILE = 'src/studio.motion.tokens.json';

function withDuration(value: number, name = 'calm') {
  const model = emptyModel();
  model.tokens.duration[name] = { value };
  return model;
}

/** A project on loopback. `from` is the address that its server then takes the client for. */
async function serveProject({ files = {}, from = undefined, ...settings } = {}) {
  const root = fs.mkdtempSync(join(tmpdir(), 'animate-project-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), content);
  }
  const middleware = studioMiddleware({ tokens: { root, dirs: ['src'] }, ...settings });
  const server = await listen((req, res) => {
    const { 'x-test-own': isOwn } = req.headers;
    if (from && !isOwn) Object.defineProperty(req.socket, 'remoteAddress', { value: from });
    middleware(req, res, () => res.writeHead(418).end());
  });
  onTestFinished(async () => {
    await server.close();
    fs.rmSync(root, { recursive: true });
  });

  const send = (path: string, { body = undefined, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const target = { host: '127.0.0.1', port: server.port, path, agent: false, ...options };
      request(target, async (res) =>
        resolve({ status: res.statusCode, headers: res.headers, text: await text(res) }),
      )
        .on('error', reject)
        .end(body);
    });
  const describeProject = async () =>
    JSON.parse((await send('/__animate/project.json', { headers: { 'x-test-own': 1 } })).text);

  async function save(model, { headers = {}, path = '/__animate/save', ...more } = {}) {
    const { id, file } = await describeProject();
    return send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ project: id, revision: file.revision, model, ...more }),
    });
  }

  return {
    root,
    port: server.port,
    send,
    save,
    describeProject,
    read: (name = FILE) => fs.readFileSync(join(root, name)),
    list: () =>
      fs
        .readdirSync(root, { recursive: true })
        .filter((name) => fs.statSync(join(root, name)).isFile()),
  };
}

describe('a save is refused', () => {
  test.for([
    ['from another origin', { origin: 'https://other.example' }, 403, 'another origin'],
    ['from another port', { origin: 'http://127.0.0.1:1' }, 403, 'another origin'],
    ['from a sandboxed page', { origin: 'null' }, 403, 'another origin'],
    ['from another site', { 'sec-fetch-site': 'cross-site' }, 403, 'another origin'],
    [
      'under a foreign host',
      { host: 'a.example', origin: 'http://a.example' },
      403,
      'allowedHosts',
    ],
    ['under a host that starts like ours', { host: 'localhost.example' }, 403, 'allowedHosts'],
    ['for a proxy’s remote client', { 'x-forwarded-for': '192.0.2.7' }, 403, 'allowRemote'],
    ['for a client in Forwarded', { forwarded: 'for="[2001:db8::7]:80"' }, 403, 'allowRemote'],
    ['for a proxy that names no client', { 'x-forwarded-host': 'a.test' }, 403, 'X-Forwarded-For'],
    [
      'for a client that Forwarded leaves out',
      { forwarded: 'proto=https' },
      403,
      'X-Forwarded-For',
    ],
    ['as a form would send it', { 'content-type': 'text/plain' }, 415, 'application/json'],
  ])('%s', async ([, headers, status, cause]) => {
    const project = await serveProject();
    const answer = await project.save(withDuration(640), { headers });
    expect(answer).toMatchObject({ status, text: expect.stringContaining(cause) });
    expect(project.list()).toEqual([]);
  });

  test('from another machine, which can’t read either, whatever it claims', async () => {
    const project = await serveProject({ from: '192.0.2.7' });
    const headers = { 'x-forwarded-for': '127.0.0.1' };
    expect((await project.save(withDuration(640), { headers })).status).toBe(403);
    expect((await project.send('/__animate/project.json')).text).toContain('allowRemote');
    expect(project.list()).toEqual([]);
  });

  test.for([
    ['too large', { ...emptyModel(), description: 'x'.repeat(2 ** 21) }, 413, 'over 2 MB'],
    ['not a set of tokens', { tokens: 1 }, 422, 'not a set of tokens'],
    ['a negative time', withDuration(-1), 422, 'negative'],
    ['a name with syntax', withDuration(1, 'a;}'), 422, 'a;}'],
  ])('when it is %s', async ([, model, status, cause]) => {
    const project = await serveProject();
    const headers = { connection: 'keep-alive' };
    const answer = await project.save(model, { headers });
    expect(answer).toMatchObject({ status, text: expect.stringContaining(cause) });
    expect(project.list()).toEqual([]);
  });

  test('for all but one of several that began from the same file', async () => {
    const project = await serveProject();
    const times = [100, 200, 300];
    const answers = await Promise.all(
      times.map((time) => project.save(withDuration(time), { revision: '' })),
    );
    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 409, 409]);
    expect(`${project.read()}`).toBe(writeJson(withDuration(times[statuses.indexOf(200)])));
  });

  test.for([
    ['ENOSPC', 'the disk is full'],
    ['EACCES', 'read-only'],
    ['EROFS', 'read-only'],
  ])('on %s, and the file stays whole', async ([code, cause]) => {
    const before = writeJson(withDuration(640));
    const project = await serveProject({ files: { [FILE]: before } });
    vi.mocked(fs.writeFileSync).mockImplementationOnce((path) => {
      fs.writeFileSync(path, '{ "half');
      throw Object.assign(new Error(code), { code });
    });
    expect((await project.save(withDuration(700))).text).toContain(cause);
    expect(`${project.read()}`).toBe(before);
    expect(project.list()).toEqual([join(FILE)]);
  });
});

describe('behind a proxy that rewrites Host', () => {
  const options = readStudioOption({ allowedOrigins: ['https://Shop.test/'] });
  const proxied = { origin: 'https://shop.test', 'x-forwarded-for': '127.0.0.1' };

  test('a save is refused, with the option to set, until its origin is listed', async () => {
    const save = async (settings) =>
      (await serveProject(settings)).save(withDuration(640), { headers: proxied });
    expect(await save({})).toMatchObject({
      status: 403,
      text: expect.stringContaining('allowedOrigins'),
    });
    expect((await save(options)).status).toBe(200);
  });

  test.for([
    ['another origin', { origin: 'https://other.example' }, 'another origin'],
    ['another scheme', { origin: 'http://shop.test' }, 'another origin'],
    ['another port', { origin: 'https://shop.test:8443' }, 'another origin'],
    ['that origin calling the dev server itself', { 'sec-fetch-site': 'cross-site' }, 'origin'],
    ['a foreign host', { host: 'a.example' }, 'allowedHosts'],
    ['another machine', { 'x-forwarded-for': '127.0.0.1, 192.0.2.7' }, 'allowRemote'],
    ['a client that the proxy leaves out', { 'x-forwarded-for': '' }, 'X-Forwarded-For'],
  ])('%s is still refused', async ([, headers, cause]) => {
    const project = await serveProject(options);
    const answer = await project.save(withDuration(640), { headers: { ...proxied, ...headers } });
    expect(answer).toMatchObject({ status: 403, text: expect.stringContaining(cause) });
    expect(project.list()).toEqual([]);
  });
});

test.for([
  [false, 403],
  [true, 200],
])('behind the host’s own proxy, allowRemote: %s answers %i', async ([allowRemote, status]) => {
  const headers = { 'x-forwarded-for': '127.0.0.1' };
  const path = '/__animate/project.json';
  const project = await serveProject({ allowRemote, isBehindHostProxy: true });
  expect((await project.send(path, { headers })).status).toBe(status);

  const socketPath = join(project.root, 'dev.sock');
  const tokens = { root: project.root, dirs: ['src'] };
  const piped = createServer(studioMiddleware({ tokens, allowRemote })).listen(socketPath);
  onTestFinished(() => void piped.close());
  await once(piped, 'listening');
  expect((await project.send(path, { headers, socketPath })).status).toBe(status);
});

describe('where the file is a link to nothing', () => {
  async function projectWithLink(target) {
    const project = await serveProject({ files: { 'src/main.js': '', 'design/notes.txt': '' } });
    fs.symlinkSync(target, join(project.root, FILE));
    return { ...project, link: () => fs.readlinkSync(join(project.root, FILE)) };
  }

  test('a save keeps the link, and creates the file that it names', async () => {
    const project = await projectWithLink('../design/tuned.json');
    expect((await project.save(withDuration(640))).status).toBe(200);
    expect(project.link()).toBe('../design/tuned.json');
    expect(`${project.read('design/tuned.json')}`).toBe(writeJson(withDuration(640)));
  });

  test.for([
    ['../gone/tuned.json', 'whose folder is missing'],
    ['studio.motion.tokens.json', 'symbolic links'],
  ])('a save through %s keeps the link, and says why it failed', async ([target, cause]) => {
    const project = await projectWithLink(target);
    expect((await project.save(withDuration(640))).text).toContain(cause);
    expect(project.link()).toBe(target);
  });
});

describe('a save', () => {
  test('is open to the machines and hosts that the options name', async () => {
    const options = { allowRemote: true, allowedHosts: ['.shop.test'] };
    const project = await serveProject({ from: '192.0.2.7', ...options });
    const headers = { host: 'dev.shop.test', origin: 'https://dev.shop.test' };
    expect((await project.save(withDuration(640), { headers })).status).toBe(200);
    expect((await project.save(emptyModel(), { headers: { host: 'myshop.test' } })).status).toBe(
      403,
    );
  });

  test('writes the file that exists, whatever path the request names', async () => {
    const nested = 'src/design/studio.motion.tokens.json';
    const brand = writeJson(withDuration(100));
    const files = { [nested]: writeJson(withDuration(200)), 'src/a.motion.tokens.json': brand };
    const project = await serveProject({ files });
    fs.chmodSync(join(project.root, nested), 0o640);
    await project.save(withDuration(640), { path: '/__animate/save?path=x', filePath: 'x.json' });

    expect(project.list()).toHaveLength(2);
    expect(`${project.read(nested)}`).toBe(writeJson(withDuration(640)));
    expect(`${project.read('src/a.motion.tokens.json')}`).toBe(brand);
    expect(fs.statSync(join(project.root, nested)).mode & 0o777).toBe(0o640);
  });

  test.for(['utf8', 'utf16le'])('keeps a %s byte order mark, and CRLF', async (encoding) => {
    const encode = (model) =>
      Buffer.from(`\uFEFF${writeJson(model).replaceAll('\n', '\r\n')}`, encoding);
    const project = await serveProject({ files: { [FILE]: encode(withDuration(640)) } });
    const model = withDuration(700);
    model.tokens.duration.brisk = { value: 90 };
    await project.save(model);
    expect(project.read()).toEqual(encode(model));
  });

  test('leaves an alias at the value that the designer saw', async () => {
    const file = `{ "duration": { "$type": "duration", "calm": { "$value": "1s" }, "same": { "$value": "{duration.calm}" } } }`;
    const project = await serveProject({ files: { [FILE]: file } });
    const model = withDuration(640);
    model.tokens.duration.same = { value: 1000 };
    expect((await project.save(model)).status).toBe(200);
    expect((await project.describeProject()).file.model).toEqual(model);
  });
});

test('it answers at the root and under the base, and leaves all else to the app', async () => {
  const project = await serveProject({ base: '/shop' });
  expect((await project.describeProject()).appPath).toBe('/shop/');
  expect((await project.send('/shop/__animate/project.json')).status).toBe(200);
  expect((await project.send('/__animate?page=x')).headers.location).toBe('/__animate/?page=x');
  expect((await project.send('/__animated')).status).toBe(418);
  expect((await project.send('/__animate/../../../package.json')).status).toBe(404);
});

test.for([
  ['yes', '"studio" must be true, false or an object'],
  [{ allowRemote: 'false' }, '"studio.allowRemote" must be true or false'],
  [{ allowedHosts: 'shop.test' }, 'a list of host names'],
  [{ allowedOrigins: ['shop.test'] }, '"studio.allowedOrigins" must be a list such as'],
  [{ allowedOrigins: ['https://*.shop.test'] }, 'studio.allowedOrigins'],
  [{ remote: true }, '"remote"'],
])('the option %j is refused with the cause', ([value, cause]) => {
  expect(() => readStudioOption(value)).toThrow(cause);
});
