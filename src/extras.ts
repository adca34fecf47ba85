/** The entry `enum-picker/extras`. A picker loads these features when it needs them; importing this has them at hand at once. */
import { provideExtras } from './elements/extras/loading.js';
import { PickerExtras } from './elements/extras/picker-extras.js';

provideExtras(PickerExtras);
