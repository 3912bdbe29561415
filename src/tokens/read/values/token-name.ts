import { tokenKinds } from '../../model/model.ts';
import { checkLabel, checkTokenName, toName } from '../../model/names.ts';
import { refuseToken, type RawToken } from '../raw-token.ts';

/** Words that say only "this is motion", or that the variable's own prefix will say again. */
const FILLER =
  '(?:motion|animation|transition|surface|token|duration|easing|curve|timing-function|timing|distance|stagger)s?';
const FILLER_GROUP = new RegExp(`^${FILLER}$`);
const FILLER_PREFIX = /^(?:(?:motion|duration|easing|distance|stagger)[-_])+(?=.)/;

/** `duration.fast.01`, `Motion/Duration/Fast 01` and `duration-fast-01` all give `fast-01`. */
export function tokenName(token: RawToken, suffix = ''): string {
  const { path, isJoined } = token;
  const labels = path.filter((key) => key !== '$root').flatMap((key) => key.split('/'));
  const words = labels.map(toName).filter(Boolean);
  // Above a spring's plain numbers, a group named `spring` stands for the `$type` that they lack.
  const isFiller = (word: string): boolean =>
    FILLER_GROUP.test(word) || (!!isJoined && /^springs?$/.test(word));
  const telling = words.filter((word) => !isFiller(word));

  const isInOwnGroup = words.length === 2 && tokenKinds.some((kind) => kind === words[0]);
  const stem =
    isInOwnGroup || telling.length === 0
      ? words.slice(labels.length > 1 && words.length === 1 ? 1 : -1).join('')
      : telling.join('-').replace(FILLER_PREFIX, '');

  const name = stem + suffix;
  const cause = checkLabel(path.join(' ')) ?? checkTokenName(name);
  return cause ? refuseToken(token, cause) : name;
}
