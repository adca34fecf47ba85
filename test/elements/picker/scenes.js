/** Seeded pages with one picker each, in a frame that stands for the viewport. */
import { fixture } from '@open-wc/testing';
import { PickerModel, settle } from '../../support/harness.js';
import { numbered } from '../../support/lists.js';

export const CONTAINERS = {
  block: (picker) => `<div>${picker}</div>`,
  flex: (picker) => `<div style="display:flex;gap:8px"><b>A</b>${picker}</div>`,
  grid: (picker) => `<div style="display:grid;grid-template-columns:auto 1fr"><b>A</b><div>${picker}</div></div>`,
  cell: (picker) => `<table style="width:100%"><tr><td>A<td>${picker}</table>`,
  pane: (picker) =>
    `<div style="height:60vh;overflow:auto"><p style="height:40vh"></p>${picker}<p style="height:90vh"></div>`,
  transformed: (picker) => `<div style="transform:translate(0,12px)">${picker}</div>`,
  dialog: (picker) => `<dialog style="width:80vw"><div>${picker}</div></dialog>`,
  fixed: (picker) => `<div style="position:fixed;inset:40% 8px auto;max-height:60%;overflow:auto">${picker}</div>`,
  body: (picker) => picker,
};

export const VIEWPORTS = [
  [320, 180],
  [320, 256],
  [360, 300],
  [360, 560],
  [640, 200],
  [760, 560],
];

const LONG = 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch railway station';

const CONTENTS = {
  two: () => numbered(2),
  plain: () => numbered(40),
  many: () => numbered(2000),
  long: () => numbered(40, (key) => (key % 7 === 1 ? { label: `Item ${LONG} ${key}` } : {})),
  groups: () => numbered(40, (key) => ({ group: `Group ${key >> 2}` })),
  descriptions: () => numbered(400, (key) => ({ description: key % 3 ? 'More about it' : undefined })),
};

const INHERITED = 'text-transform:uppercase;text-align:center;text-indent:2em;letter-spacing:3px;white-space:nowrap';

export function randomScene({ one }) {
  const scene = {
    container: one(Object.keys(CONTAINERS)),
    viewport: one(VIEWPORTS),
    fontSize: one([12, 14, 16, 16, 20]),
    direction: one(['ltr', 'rtl']),
    contents: one(Object.keys(CONTENTS)),
    tags: one([null, null, null, 0, 1, 4, 10, 30]),
    attributes: ['searchable', 'clearable', 'label="Field"', 'max-tags="30"']
      .filter(() => one([true, false]))
      .join(' '),
    style: one(['', '', 'width:auto', 'width:100%', 'display:block;width:auto', '--enum-picker-list-height:7em']),
    before: one(['0', '40vh', '85vh', '150vh']),
    after: one(['0', '150vh']),
    inherited: one(['', INHERITED]),
  };
  return { ...scene, resizedTo: one(VIEWPORTS) };
}

const FITTINGS = ['search-position="popup"', 'single-line', 'hide-selected', 'list-placement="top-end"'];
const SLOTS = ['start', 'summary', 'header', 'footer'];

/** A scene whose picker an app has fitted to itself. */
export function randomFittedScene(random) {
  const scene = randomScene(random);
  const { one, some } = random;
  return {
    ...scene,
    contents: scene.contents === 'two' ? 'plain' : scene.contents,
    attributes: [scene.attributes, ...some(FITTINGS)].join(' '),
    style: scene.style + one(['', ';--enum-picker-list-width:10em', ';--enum-picker-list-width:40em']),
    children: some(SLOTS)
      .map((name) => `<span slot="${name}">A ${name}</span>`)
      .join(''),
  };
}

export async function resize(frame, [width, height]) {
  Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
  await settle();
  await settle();
}

/** Loads the library into a frame of its own, and returns the first picker of this markup, with `frame` and `page`. */
export async function mountInFrame(markup, { viewport = [360, 560] } = {}) {
  const frame = await fixture('<iframe style="position:fixed;inset:0;border:0"></iframe>');
  await resize(frame, viewport);
  frame.srcdoc = `<!doctype html><script src="/dist/enum-picker.min.js"></script>
    <script src="/dist/enum-picker-extras.min.js"></script>${markup}`;
  await new Promise((loaded) => (frame.onload = loaded));
  const page = frame.contentDocument;
  await settle();
  return Object.assign(new PickerModel(page.querySelector('enum-picker')), { frame, page });
}

export async function mountScene(scene) {
  const { container, fontSize, direction, tags, attributes, style, before, after, inherited } = scene;
  const markup = `<enum-picker ${tags === null ? '' : 'multiple'} ${attributes} style="${style}">${scene.children ?? ''}</enum-picker>`;
  const picker = await mountInFrame(
    `<body dir="${direction}" style="font:${fontSize}px sans-serif"><div style="height:${before}"></div>
      ${CONTAINERS[container](`<div style="display:contents;${inherited}">${markup}</div>`)}<div style="height:${after}"></div>`,
    scene,
  );
  const options = CONTENTS[scene.contents]();
  const keys = options.map(({ key }) => key);
  await picker.set({ options, boundKey: tags === null ? keys.at(keys.length > 2 ? 15 : 1) : keys.slice(0, tags) });
  picker.page.querySelector('dialog')?.showModal();
  return picker;
}
