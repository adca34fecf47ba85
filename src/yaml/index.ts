/** Importing this lets `src` and `readOptions` read YAML, in every copy of the library. */
import { announce, registry } from '../core/registry.js';
import { yamlToJson } from './to-json.js';

registry().yamlToJson = yamlToJson;
// Elements that have refused a YAML file by now read it again.
announce();
