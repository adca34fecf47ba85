import { csvParse } from 'd3-dsv';
import { $enum } from 'ts-enum-util';
import * as EnumPicker from '../../dist/script.js';

Object.assign(window, { EnumPicker, $enum, csvParse });
