import type { SaveRequest, SaveResult } from '../../studio/project/protocol.ts';
import {
  checkSchemeTokens,
  mergeModels,
  readTokens,
  writeJson,
  type MotionModel,
} from '../../tokens/index.ts';
import { isSameJson } from '../../tokens/model/json.ts';
import { decode } from '../../tokens/read/decode.ts';
import type { ProjectTokensOptions } from '../token-files/index.ts';
import { patchTokenFile } from './patch-token-file.ts';
import { Refusal } from './refusal.ts';
import { contentOf, openStudioFile, revisionOf, type StudioFile } from './studio-file.ts';
import { writeAtomically } from './write-atomically.ts';

/** A changed token takes its aliases along, and a second pass gives those their own values back. */
const PASSES = 2;

const WRITE_FAULTS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EACCES: 'the file or its folder is read-only',
  EPERM: 'the file or its folder is read-only',
  EROFS: 'the disk is read-only',
  EBUSY: 'another program has locked it',
};

/** Text in the encoding that the byte order mark of `original` names, with that mark. */
function encodeLike(original: Buffer | undefined, text: string): Buffer {
  const mark = original?.toString('hex', 0, 2);
  if (mark === 'fffe') return Buffer.from(`\uFEFF${text}`, 'utf16le');
  if (mark === 'feff') return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16();
  return Buffer.from(mark === 'efbb' ? `\uFEFF${text}` : text);
}

function assertUnchanged({ name, path }: StudioFile, revision: string): void {
  if (revisionOf(contentOf(path)) === revision) return;
  throw new Refusal(409, `${name} has changed since this draft began. Nothing was overwritten.`);
}

/** An import or a link can bring a scheme of another app's tokens, which would stop this one's build. */
function assertKnownTokens({ others }: StudioFile, wanted: MotionModel): void {
  const model = mergeModels(others, wanted);
  const causes = Object.entries(wanted.schemes ?? {}).flatMap(([name, scheme]) =>
    checkSchemeTokens(scheme, model).map((cause) => `scheme ${name}: ${cause}`),
  );
  if (causes.length > 0) throw new Refusal(422, causes.join('\n'));
}

/** The file's next text, which is known to read back as the request asks. */
async function plan(file: StudioFile, request: SaveRequest): Promise<SaveResult> {
  const { name, content } = file;
  if (request.project !== file.projectId) {
    throw new Refusal(421, 'This address now serves another project. Start yours again to save.');
  }
  assertUnchanged(file, request.revision);
  const fresh = writeJson(request.model);
  const { model: wanted } = await readTokens([{ name, content: fresh }]);
  assertKnownTokens(file, wanted);
  if (!content) return { before: '', after: fresh, file: await file.read(Buffer.from(fresh)) };

  const before = decode({ name, content });
  let [after, version] = [before, file.version];
  for (let pass = 0; pass < PASSES; pass++) {
    after = patchTokenFile(after, version.model, wanted);
    version = await file.read(encodeLike(content, after));
    if (isSameJson(version.model, wanted)) return { before, after, file: version };
  }
  throw new Refusal(
    422,
    `The Studio can't make this change in ${name} as it is laid out. Give that file another name that ends in .motion.tokens.json, and the Studio will start one of its own.`,
  );
}

export async function previewSave(
  options: ProjectTokensOptions,
  request: SaveRequest,
): Promise<SaveResult> {
  return plan(await openStudioFile(options), request);
}

export async function save(
  options: ProjectTokensOptions,
  request: SaveRequest,
): Promise<SaveResult> {
  const file = await openStudioFile(options);
  const result = await plan(file, request);
  // Nothing is awaited from here on, so no other save can come between the check and the write.
  assertUnchanged(file, request.revision);
  try {
    if (result.after !== result.before) {
      writeAtomically(file.path, encodeLike(file.content, result.after));
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal(500, `${file.name} could not be written: ${WRITE_FAULTS[code] ?? message}.`);
  }
  return result;
}
