/** The entry of `enum-picker-extras.min.js`: all that the single script leaves out. */
import { provideSecondScript } from './elements/extras/loading-by-script.js';
import { PickerExtras } from './elements/extras/picker-extras.js';
import { reportDoubts } from './sources/doubts/report.js';

provideSecondScript({ PickerExtras, reportDoubts });
