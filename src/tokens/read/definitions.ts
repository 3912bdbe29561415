import { checkEffect } from '../model/effect-rules.ts';
import { isObject } from '../model/json.ts';
import {
  EXTENSION_KEY,
  FORMAT_VERSION,
  LATEST_FORMAT_VERSION,
  type EffectEntry,
  type Json,
  type JsonObject,
  type PresetEntry,
  type SchemeEntry,
} from '../model/model.ts';
import { checkName } from '../model/names.ts';
import { checkPreset } from '../model/preset-rules.ts';
import { mapAll, quote, refuse } from '../model/problems.ts';
import { checkScheme, checkSchemeName } from '../model/scheme-rules.ts';
import { ownExtensionOf } from './layouts/groups.ts';
import { toNumber } from './values/quantity.ts';

/** What a file holds under this package's key, by name. */
export interface Definitions {
  presets: Map<string, PresetEntry>;
  effects: Map<string, EffectEntry>;
  schemes: Map<string, SchemeEntry>;
}

/** `removed` lists what a Studio's export takes away. Only the Studio has a use for it. */
const KEYS = ['version', 'presets', 'effects', 'schemes', 'removed'];
const NUMERIC_KEYS = ['threshold', 'offset', 'opacity', 'scale', 'rotate', 'blur', 'fade'];

/** Only where text can't be a token's name may it stand for a number. */
function respell(key: string, value: Json): Json {
  if (key === '$description') return value;
  if (key === 'out' && isObject(value)) return respellAll(value);
  if (NUMERIC_KEYS.includes(key))
    return Array.isArray(value) ? value.map(toNumber) : toNumber(value);
  return typeof value === 'string' ? value.normalize('NFC') : value;
}

function respellAll(given: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(given).map(([key, value]) => [key, respell(key, value)]),
  );
}

type Read<Entry> = (given: Json) => { entry: Entry; causes: string[] };

const readPreset: Read<PresetEntry> = (given) => {
  if (!isObject(given)) return { entry: { options: {} }, causes: checkPreset(given) };
  const { $description: description, ...rest } = given;
  const options = respellAll(rest);
  const entry =
    typeof description === 'string' && description ? { options, description } : { options };
  return { entry, causes: checkPreset(options) };
};

const readEffect: Read<EffectEntry> = (given) => {
  const entry = isObject(given) ? respellAll(given) : given;
  return { entry: entry as EffectEntry, causes: checkEffect(entry) };
};

/** Every key and text of a scheme is a name or a CSS value, so all of it can be normalised. */
const readScheme: Read<SchemeEntry> = (given) => {
  const entry = JSON.parse(JSON.stringify(given).normalize('NFC'));
  return { entry, causes: checkScheme(entry) };
};

function readNamed<Entry>(
  file: string,
  noun: string,
  all: Json,
  read: Read<Entry>,
  checkItsName = checkName,
): Map<string, Entry> {
  if (!isObject(all)) {
    const cause = `"${noun}s" must hold ${noun}s by name.`;
    refuse({ file, token: `$extensions.${EXTENSION_KEY}`, cause });
  }
  const entries = new Map<string, Entry>();
  mapAll(Object.entries(all), ([label, given]) => {
    const name = label.normalize('NFC');
    const token = `${noun} ${name}`;
    if (entries.has(name)) refuse({ file, token, cause: `Two ${noun}s have this name.` });
    const { entry, causes } = read(given);
    entries.set(name, entry);
    const cause = checkItsName(name) ?? causes.join(' ');
    if (cause) refuse({ file, token, cause });
  });
  return entries;
}

/** Checks a file's format version, and reads its presets, effects and schemes. */
export function readDefinitions(file: string, root: JsonObject): Definitions {
  const found = ownExtensionOf(root);
  const extension = found === undefined ? {} : found;
  const place = { file, token: `$extensions.${EXTENSION_KEY}` };
  if (!isObject(extension)) refuse({ ...place, cause: `${quote(extension)} is not an object.` });

  const { version = FORMAT_VERSION, presets = {}, effects = {}, schemes = {} } = extension;
  if (Number(version) > LATEST_FORMAT_VERSION) {
    const cause = `The file is in format version ${quote(version)}, and this release reads up to version ${LATEST_FORMAT_VERSION}. Update ${EXTENSION_KEY}.`;
    refuse({ file, cause });
  }
  if (!Number.isInteger(Number(version)) || Number(version) < FORMAT_VERSION) {
    refuse({ ...place, cause: `${quote(version)} is not a format version.` });
  }
  const stray = Object.keys(extension).find((key) => !KEYS.includes(key));
  if (stray) {
    const cause = `${quote(stray)} is unknown. Use "version", "presets", "effects" and "schemes".`;
    refuse({ ...place, cause });
  }
  return {
    presets: readNamed(file, 'preset', presets, readPreset),
    effects: readNamed(file, 'effect', effects, readEffect),
    schemes: readNamed(file, 'scheme', schemes, readScheme, checkSchemeName),
  };
}
