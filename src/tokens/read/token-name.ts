import { tokenKinds } from '../model.ts';
import { checkLabel, checkTokenName, toName } from '../names.ts';
import { refuse } from '../problems.ts';
import type { RawToken } from './collect.ts';

/** Words that say only "this is motion", or that the variable's own prefix will say again. */
const FILLER =
  '(?:motion|animation|transition|surface|token|duration|easing|curve|timing-function|timing|distance|stagger)s?';
const FILLER_GROUP = new RegExp(`^${FILLER}$`);
const FILLER_PREFIX = /^(?:(?:motion|duration|easing|distance|stagger)[-_])+(?=.)/;

/** `duration.fast.01`, `Motion/Duration/Fast 01` and `duration-fast-01` all give `fast-01`. */
export function tokenName({ file, id, path }: RawToken, suffix = ''): string {
  const labels = path.filter((key) => key !== '$root').flatMap((key) => key.split('/'));
  const words = labels.map(toName).filter(Boolean);
  const telling = words.filter((word) => !FILLER_GROUP.test(word));

  const isInOwnGroup = words.length === 2 && tokenKinds.some((kind) => kind === words[0]);
  const stem =
    isInOwnGroup || telling.length === 0
      ? words.slice(labels.length > 1 && words.length === 1 ? 1 : -1).join('')
      : telling.join('-').replace(FILLER_PREFIX, '');

  const name = stem + suffix;
  const cause = checkLabel(path.join(' ')) ?? checkTokenName(name);
  return cause ? refuse({ file, token: id, cause }) : name;
}
