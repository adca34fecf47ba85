import { isConverter } from '../../core/converter.js';
import type { Settings } from '../../core/types.js';
import { parseListAttribute } from './list-attribute.js';
import { settingProperties } from '../properties/tables.js';
import type { Members } from '../properties/kinds.js';

type SettingProperties = Members<typeof settingProperties>;

const NAMES = Object.keys(settingProperties) as (keyof SettingProperties)[];

/** The converter settings that an element has been given. */
export function settingsOf(element: SettingProperties): Settings {
  const settings: Record<string, unknown> = {};
  for (const name of NAMES) {
    const given = element[name];
    if (given) settings[name] = name === 'include' || name === 'exclude' ? parseListAttribute(given, name) : given;
  }
  return settings;
}

/** An element's `exclude` narrows a converter's list; it does not bring back what that had hidden. */
export function narrow(source: object, settings: Settings): Settings {
  if (!isConverter(source) || !Array.isArray(settings.exclude) || settings.include) return settings;
  const hidden = source.allOptions.filter((option) => option.hidden).map((option) => option.key);
  return { ...settings, exclude: [...settings.exclude, ...hidden] };
}
