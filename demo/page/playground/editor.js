/** The text box, and the ways to fill it: typing, pasting, dropping and choosing a file. */
import { sizeError } from './limits.js';

/** A text box that holds more than this is slow to draw, so it shows only the start. */
const MAX_EDITABLE = 100_000;
const EXCERPT_LENGTH = 2000;
const TYPING_PAUSE_MS = 200;

const [card, box, excerpt, chooser] = ['#source', '#text', '#excerpt', '#file'].map((id) => document.querySelector(id));

/** For the text box only. The library gets a file's bytes, and finds their encoding itself. */
function decode(bytes) {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

async function readFile(file) {
  const error = sizeError(file.size, file.name);
  if (error) return { text: '', error };
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    return { name: file.name, bytes, text: decode(bytes) };
  } catch ({ message }) {
    return { text: '', error: new Error(`${file.name} could not be opened: ${message}`) };
  }
}

/**
 * Calls `onEdit` with a source that has been changed, and `onReplace` with one that takes the place of the old.
 * Returns the function that replaces it.
 */
export function startEditor({ onEdit, onReplace }) {
  let pause;
  let wasAllSelected = false;

  function replace(source) {
    const isLong = source.text.length > MAX_EDITABLE;
    clearTimeout(pause);
    box.value = isLong ? source.text.slice(0, EXCERPT_LENGTH) : source.text;
    box.readOnly = isLong;
    excerpt.hidden = !isLong;
    box.scrollTo(0, 0);
    onReplace(source);
  }

  box.addEventListener('input', ({ inputType }) => {
    clearTimeout(pause);
    const replacesAll = !box.value || (inputType === 'insertFromPaste' && wasAllSelected);
    if (replacesAll) onReplace({ text: box.value });
    else pause = setTimeout(() => onEdit({ text: box.value }), TYPING_PAUSE_MS);
  });

  // A short text is left to the browser, so that it can be undone.
  box.addEventListener('paste', (event) => {
    const { value, selectionStart, selectionEnd, readOnly } = box;
    const pasted = event.clipboardData.getData('text');
    const text = readOnly ? pasted : value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    wasAllSelected = text === pasted;
    if (!readOnly && text.length <= MAX_EDITABLE) return;
    event.preventDefault();
    replace({ text });
  });

  document.querySelector('#clear').addEventListener('click', () => {
    replace({ text: '' });
    box.focus();
  });

  document.querySelector('#choose').addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', async () => {
    if (chooser.files.length) replace(await readFile(chooser.files[0]));
    chooser.value = '';
  });

  // The whole page takes a file, since a near miss would otherwise leave it.
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    card.classList.add('dropping');
  });
  document.addEventListener('dragleave', () => card.classList.remove('dropping'));
  document.addEventListener('drop', async (event) => {
    const [file] = event.dataTransfer.files;
    card.classList.remove('dropping');
    if (!file) return;
    event.preventDefault();
    card.scrollIntoView({ block: 'nearest' });
    replace(await readFile(file));
  });

  return replace;
}
