import { isObject } from '../model/json.ts';
import {
  EXTENSION_KEY,
  FORMAT_VERSION,
  LATEST_FORMAT_VERSION,
  type Json,
  type JsonObject,
  type PresetEntry,
} from '../model/model.ts';
import { checkName } from '../model/names.ts';
import { checkPreset } from '../model/preset-rules.ts';
import { mapAll, quote, refuse } from '../model/problems.ts';
import { ownExtensionOf } from './layouts/groups.ts';
import { toNumber } from './values/quantity.ts';

/** Only where text can't be a token's name may it stand for a number. */
function respell(option: string, value: Json): Json {
  if (option === 'threshold' || option === 'offset') return toNumber(value);
  return typeof value === 'string' ? value.normalize('NFC') : value;
}

/** Reads what a file holds under this package's key: the format version, and presets by name. */
export function readPresets(file: string, root: JsonObject): [string, PresetEntry][] {
  const extension = ownExtensionOf(root);
  if (extension === undefined) return [];
  const place = { file, token: `$extensions.${EXTENSION_KEY}` };
  if (!isObject(extension)) refuse({ ...place, cause: `${quote(extension)} is not an object.` });

  const { version = FORMAT_VERSION, presets = {}, ...unknown } = extension;
  if (Number(version) > LATEST_FORMAT_VERSION) {
    const cause = `The file is in format version ${quote(version)}, and this release reads up to version ${LATEST_FORMAT_VERSION}. Update ${EXTENSION_KEY}.`;
    refuse({ file, cause });
  }
  if (!Number.isInteger(Number(version)) || Number(version) < FORMAT_VERSION) {
    refuse({ ...place, cause: `${quote(version)} is not a format version.` });
  }
  const [stray] = Object.keys(unknown);
  if (stray)
    refuse({ ...place, cause: `${quote(stray)} is unknown. Use "version" and "presets".` });
  if (!isObject(presets)) refuse({ ...place, cause: '"presets" must hold presets by name.' });

  const names = new Set<string>();
  return mapAll(Object.entries(presets), ([label, preset]) => {
    const name = label.normalize('NFC');
    const token = `preset ${name}`;
    if (names.has(name)) refuse({ file, token, cause: 'Two presets have this name.' });
    names.add(name);
    if (!isObject(preset)) refuse({ file, token, cause: checkPreset(preset)[0]! });

    const { $description: description, ...given } = preset;
    const options = Object.fromEntries(
      Object.entries(given).map(([option, value]) => [option, respell(option, value)]),
    );
    const cause = checkName(name) ?? checkPreset(options).join(' ');
    if (cause) refuse({ file, token, cause });
    return [
      name,
      typeof description === 'string' && description ? { options, description } : { options },
    ];
  });
}
