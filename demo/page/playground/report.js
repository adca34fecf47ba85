/** Says how the reading went, and offers the lists and the fields that it found. */
const FORMATS = { enum: 'an enum', json: 'JSON', yaml: 'YAML', csv: 'CSV with a header row' };
const MESSAGE_LENGTH = 600;
const MAX_FIELDS = 500;

const [summary, problem, pointer, box] = ['#summary', '#problem', '#pointer', '#text'].map((id) =>
  document.querySelector(id),
);

export const countOptions = ({ options: { length } }) =>
  `${length.toLocaleString('en')} option${length === 1 ? '' : 's'}`;

function summarize({ converter, format, keyTypes, warnings }) {
  const kinds = keyTypes.length
    ? `, with ${keyTypes.join(' and ')} keys${converter.settings.flags ? ' as flags' : ''}`
    : '';
  return [`Read as ${FORMATS[format]}: ${countOptions(converter)}${kinds}.`, ...warnings].join(' ');
}

/** `#Status` reads as "Status", and a JSON pointer as its steps. */
const pointerLabel = (key) => key.replace(/^#\/?/, '').replaceAll('/', ' › ').replaceAll('~1', '/');

export function report(list) {
  const { converter, error, pointers = [], fields = [] } = list;
  summary.textContent = converter ? summarize(list).slice(0, MESSAGE_LENGTH) : '';
  problem.textContent = error?.message.slice(0, MESSAGE_LENGTH) ?? '';
  box.ariaInvalid = String(!!error);

  const hasMore = pointers.includes('…');
  Object.assign(pointer, {
    hidden: pointers.length < 2,
    options: pointers.filter((key) => key !== '…').map((key) => ({ key, label: pointerLabel(key) })),
    boundKey: list.pointer,
    creatable: hasMore,
    hint: hasMore ? 'There may be more. Type the name of any other.' : '',
  });
  for (const picker of document.querySelectorAll('#fields [name$=Field]')) picker.options = fields.slice(0, MAX_FIELDS);
}
