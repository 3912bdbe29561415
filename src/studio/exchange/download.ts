import { exportFile } from 'quasar';
import { TokenError } from '../../tokens/model/problems.ts';
import { announce } from '../controls/announce.ts';
import { readDraft } from '../draft/draft-format.ts';
import { writeTokenFile } from '../draft/shared-draft.ts';

export const TOKEN_FILE_NAME = 'studio.motion.tokens.json';

export function download(name: string, text: string): void {
  const outcome = exportFile(name, text, 'application/octet-stream');
  if (outcome !== true) announce(`The browser refused the download: ${outcome.message}`);
}

/** A readable draft comes as a token file, and anything else exactly as it was found. */
export function downloadKept(text: string): void {
  try {
    download(TOKEN_FILE_NAME, writeTokenFile(readDraft('The draft', text)));
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    download('kept-draft.txt', text);
  }
}
