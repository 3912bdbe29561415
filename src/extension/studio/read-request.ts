import type { IncomingMessage } from 'node:http';
import type { SaveRequest } from '../../studio/project/protocol.ts';
import type { JsonObject } from '../../tokens/model/model.ts';
import { parseJsonObject } from '../../tokens/read/syntax/json.ts';
import { assertValidModel } from '../../tokens/model/validate.ts';
import { Refusal } from './refusal.ts';

const MOST_MEGABYTES = 2;

async function readBody(req: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  // The socket must outlive a refusal, or the designer would never see it.
  for await (const chunk of req.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > MOST_MEGABYTES * 2 ** 20) {
      throw new Refusal(413, `The draft is over ${MOST_MEGABYTES} MB, too large to save.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

export async function readJson(req: IncomingMessage): Promise<JsonObject> {
  // No other site can send this type without the browser asking first.
  if (!/^application\/json\s*(;|$)/i.test(req.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'The request must be application/json.');
  }
  return parseJsonObject('The request', await readBody(req));
}

export async function readSaveRequest(req: IncomingMessage): Promise<SaveRequest> {
  const { project, revision, model } = await readJson(req);
  if (typeof project !== 'string' || typeof revision !== 'string') {
    throw new Refusal(400, 'The request must name a project and a revision.');
  }
  const request = { project, revision, model } as unknown as SaveRequest;
  assertValidModel(request.model);
  return request;
}
