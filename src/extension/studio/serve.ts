import type { IncomingMessage, ServerResponse } from 'node:http';
import sirv from 'sirv';
import { TokenError } from '../../tokens/model/problems.ts';
import { findLine, openInEditor } from '../marks/open-in-editor.ts';
import { assertAccess } from './access.ts';
import { findMentions } from './find-mentions.ts';
import type { StudioSettings } from './options.ts';
import { pageFolder } from './paths.ts';
import { describeProject } from './project.ts';
import { readJson, readSaveRequest } from './read-request.ts';
import { Refusal } from './refusal.ts';
import { previewSave, save } from './save.ts';

function send(res: ServerResponse, status: number, type: string, body: string): void {
  res.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
  res.end(body);
}

/** Answers a request for `path`, which starts below the Studio's address. */
export async function serve(
  req: IncomingMessage,
  res: ServerResponse,
  path: string,
  settings: StudioSettings,
): Promise<void> {
  const sendJson = (body: object): void => send(res, 200, 'application/json', JSON.stringify(body));
  // A dev server may have opened all of its answers to other origins.
  res.removeHeader('access-control-allow-origin');
  // Framed by another site, the page could be clicked through a decoy.
  res.setHeader('content-security-policy', "frame-ancestors 'self'");
  res.setHeader('x-content-type-options', 'nosniff');

  try {
    assertAccess(req, settings);
    if (req.method === 'POST' && (path === 'preview' || path === 'save')) {
      const act = path === 'save' ? save : previewSave;
      sendJson(await act(settings.tokens, await readSaveRequest(req)));
    } else if (req.method === 'POST' && (path === 'open' || path === 'locate')) {
      const act = path === 'open' ? openInEditor : findLine;
      sendJson(await act(settings.tokens.root, await readJson(req)));
    } else if (req.method === 'POST' && path === 'mentions') {
      sendJson(await findMentions(settings.tokens, await readJson(req)));
    } else if (req.method !== 'GET' && req.method !== 'HEAD') {
      throw new Refusal(405, `The Studio takes no ${req.method} here.`);
    } else if (path === 'project.json') {
      sendJson(await describeProject(settings));
    } else {
      req.url = `/${path}`;
      sirv(pageFolder(), { dev: true, etag: true })(req, res);
    }
  } catch (error) {
    const status =
      error instanceof Refusal ? error.status : error instanceof TokenError ? 422 : 500;
    req.resume();
    send(res, status, 'text/plain', (error as Error).message);
  }
}
