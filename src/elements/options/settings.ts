import { isConverter } from '../../core/converter.js';
import { refuse } from '../../core/error.js';
import type { Settings } from '../../core/types.js';
import { sourceForText } from '../../headless/list/list-cache.js';
import { parseListAttribute } from './list-attribute.js';
import { settingProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';

type SettingProperties = Members<typeof settingProperties>;

const NAMES = Object.keys(settingProperties) as (keyof SettingProperties)[];

function parseMembers(text: string): object {
  const isObject = text.trimStart().startsWith('{');
  if (!isObject)
    refuse('bad-setting', { enumName: 'member-settings' }, 'is not a JSON object, such as {"OnLeave":"Away"}.', text);
  return sourceForText(text, () => parseListAttribute(text, 'member-settings'));
}

/** The converter settings that an element has been given. */
export function settingsOf(element: SettingProperties): Settings {
  const settings: Record<string, unknown> = {};
  for (const name of NAMES) {
    const given = element[name];
    if (!given) continue;
    const isText = typeof given === 'string';
    if (name === 'memberSettings') settings.members = isText ? parseMembers(given) : given;
    else
      settings[name] = isText && (name === 'include' || name === 'exclude') ? parseListAttribute(given, name) : given;
  }
  return settings;
}

/** Adds a converter's hidden options to an element's `exclude`, which would otherwise replace them and bring them back. */
export function keepingHidden(source: object, settings: Settings): Settings {
  if (!isConverter(source) || !Array.isArray(settings.exclude) || settings.include) return settings;
  const hidden = source.allOptions.filter((option) => option.hidden).map((option) => option.key);
  return { ...settings, exclude: [...settings.exclude, ...hidden] };
}
