import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { Desktop, requirePackages } from './desktop.js';
import { Orca } from './orca.js';
import { BROWSERS, User } from './user.js';

requirePackages();

const desktop = new Desktop();
const orca = new Orca();
const user = new User(desktop, orca);

const fruit = (attributes) =>
  `<enum-picker name="fruit" label="Fruit" options="Apple, Banana, Mango, Melon" ${attributes}></enum-picker>`;

const ORDER = `
  <enum-picker name="status" label="Status" options="Draft, Placed, Paid" required></enum-picker>
  <enum-picker name="city" label="City" options="Lima, Lisbon, Quito" searchable></enum-picker>
  <enum-picker name="fruit" label="Fruit" options="Apple, Banana, Mango" multiple></enum-picker>
  <label for="size">Size</label>
  <enum-picker hint="Runs narrow">
    <select id="size" name="size"><option value="s">Small</option><option value="l">Large</option></select>
  </enum-picker>
  <enum-choices name="delivery" label="Delivery" options="Post, Courier"></enum-choices>
  <enum-choices name="extras" label="Extras" options="Bag, Card" multiple></enum-choices>`;

function oneKey(searchable) {
  it('says each row alone, and the value after a pick and after Escape', async () => {
    await user.visit(fruit(`${searchable} bound-key="Banana"`));
    await user.press('Tab', /Fruit (editable )?combo box.*Banana/s);
    await user.press('Down', /List with 4 items.*Banana/s);
    assert.equal(await user.press('Down', /Mango/), 'Mango.');
    await user.press('Return', /Fruit (editable )?combo box.*Mango/s);
    await user.press('Down', /List with 4 items.*Mango/s);
    assert.equal(await user.press('Up', /Banana/), 'Banana.');
    await user.press('Escape', /Fruit (editable )?combo box.*Mango/s);
    assert.deepEqual(await user.values('fruit'), ['Mango']);
  });
}

function fittedToAnApp() {
  it('says what is in the slots as Tab reaches it, and the picker after Escape', async () => {
    const slots = '<p slot="empty">No such fruit</p><a slot="footer" href="#all">Manage fruit</a>';
    await user.visit(fruit('searchable bound-key="Mango"').replace('><', `>${slots}<`));
    await user.press('Tab', /Fruit editable combo box/);
    await user.press('z', /No such fruit/);
    await user.press('Tab', /Manage fruit.*link/s);
    await user.press('Escape', /Fruit editable combo box.*Mango/s);
  });

  it('says the rows from a search box in the popup, and the value after a pick', async () => {
    await user.visit(fruit('search-position="popup" bound-key="Banana"'));
    await user.press('Tab', /Fruit combo box.*Banana/s);
    await user.press('Down', /Banana/);
    await user.press('m', /Mango/);
    await user.press('Down', /Melon/);
    await user.press('Return', /Fruit combo box.*Melon/s);
  });
}

function manyKeys(searchable) {
  it('says the picked labels, and each tag as it is reached and removed', async () => {
    await user.visit(fruit(`multiple ${searchable} bound-key="Apple,Banana,Mango"`));
    await user.press('Tab', /Fruit (editable )?combo box.*Apple, Banana, Mango/s);
    await user.press('Left', /Selected items tool bar.*Remove Mango/s);
    await user.press('Left', /Remove Banana/);
    await user.press('Delete', /Banana removed/, /Remove Mango/);
    assert.deepEqual(await user.values('fruit'), ['Apple', 'Mango']);
    await user.press('BackSpace', /Mango removed/, /Remove Apple/);
    await user.press('BackSpace', /Apple removed/, /Fruit (editable )?combo box/);
    assert.deepEqual(await user.values('fruit'), []);
  });

  it('says what Enter toggled, after the first picked row, and the value after Escape', async () => {
    await user.visit(fruit(`multiple ${searchable} bound-key="Apple"`));
    await user.press('Tab', /Fruit/);
    await user.press('Down', /multi-select List with 4 items.*Apple/s);
    await user.press('Down', /Banana.*not selected/s);
    // The first picked row is Orca's doing. If it stops, docs/browsers.md must stop saying so.
    await user.press('Return', /^Apple\.$/m, /Banana added/);
    await user.press('Down', /Mango.*not selected/s);
    await user.press('Escape', /Fruit (editable )?combo box.*Apple, Banana/s);
    assert.deepEqual(await user.values('fruit'), ['Apple', 'Banana']);
  });
}

function anyPicker(attributes) {
  it('says the row that typing leads to, which Enter picks', async () => {
    await user.visit(fruit(attributes));
    await user.press('Tab', /Fruit/);
    if (attributes.includes('searchable')) {
      await user.press('m', /Mango/, /2 results/);
      assert.doesNotMatch(await user.press('e', /Melon/, /1 result/), /Mango/);
    } else {
      // Letters make one word only if they come close together.
      assert.doesNotMatch(await user.press('m e', /Melon/), /Melon.*Mango/s);
    }
    await user.press('Return', /Melon/);
    assert.deepEqual(await user.values('fruit'), ['Melon']);
  });
}

/** A field whose first two loads fail. */
const failing = (tag) => `<${tag} id="field" label="Fruit" src="fruit.json"></${tag}><script>
  let loads = 0;
  field.fetch = async () => (++loads < 3 ? new Response('', { status: 500 }) : Response.json(['Fig']));
</script>`;

function expectOnce(said, words) {
  assert.equal(said.split(words).length, 2, `"${words}" once, in ${said}`);
}

function statesAndNews() {
  it('says that a picker is required or read-only', async () => {
    await user.visit(['required', 'required searchable', 'readonly', 'readonly searchable'].map(fruit).join(''));
    for (const words of ['Required', 'Required', 'Read-only', 'Read-only']) {
      expectOnce(await user.press('Tab', new RegExp(`combo box.*${words}`, 's')), words);
    }
  });

  it('says the hint, the error and that they are required as Tab enters choices', async () => {
    await user.visit(
      '<enum-choices label="Delivery" options="Post, Courier" hint="Allow a week" required inline-error></enum-choices>',
    );
    await user.press('Tab', /Delivery.*Post.*Required.*Allow a week/s);
    await user.press('Tab', /Send/);
    await user.press('Return', /Post/);
    await user.press('Tab', /Send/);
    await user.press('shift+Tab', /Delivery.*Required.*Please select.*Allow a week/s);
  });

  it('says each row alone, far into a list of 250', async () => {
    await user.visit(
      `<enum-picker label="Row" options="${[...Array(250).keys()].map((key) => `Row ${key}`)}"></enum-picker>`,
    );
    await user.press('Tab', /combo box/);
    await user.press('Down', /List with 250 items/);
    await user.press('Next', /Row 10/);
    for (let row = 11; row < 25; row++) assert.equal(await user.press('Down', /Row/), `Row ${row}.`);
  });

  it('says that a load has failed, and how to try again', async () => {
    await user.visit(failing('enum-picker'));
    await user.press('Tab', /could not be loaded.*To try again, press Tab, Enter/s);
    await user.press('Down', /To try again, press Enter/);
    await user.press('Return');
    await user.press('Return', /Fig/);

    await user.visit(failing('enum-choices'));
    await user.press('Tab', /Retry push button.*could not be loaded/s);
    await user.press('Return', /Retry push button/);
    await user.press('Return', /Fig/);
  });

  it('says once that the key is cleared, or that the limit is reached', async () => {
    await user.visit(fruit('clearable bound-key="Apple"') + fruit('multiple max-selected="2" bound-key="Apple"'));
    await user.press('Tab', /Apple/);
    expectOnce(await user.press('Delete', /Selection cleared/), 'cleared');
    await user.press('Tab', /Apple/);
    await user.press('Down Down', /Banana/);
    expectOnce(await user.press('space', /Banana added. Select no more than 2/), 'no more than');
  });

  it('says once that the only match is disabled, and each new text of the row that adds', async () => {
    await user.visit(
      `<enum-picker label="Fruit" searchable><option>Fig<option disabled>Mango</enum-picker>${fruit('creatable')}`,
    );
    await user.press('Tab', /combo box/);
    expectOnce(await user.press('m', /Not available: Mango/), 'Mango');
    await user.press('Tab', /combo box/);
    for (const text of ['x', 'xy', 'xyz'])
      expectOnce(await user.press(text.at(-1), new RegExp(`Add “${text}”`)), 'Add');
  });
}

async function fillInOrder() {
  await user.visit(ORDER);
  await user.press('Tab', /Status combo box.*Required/s);
  await user.press('Down', /Draft/);
  await user.press('Down', /Placed/);
  await user.press('Return', /Status combo box.*Placed/s);

  await user.press('Tab', /City editable combo box/);
  await user.press('l', /Lima/, /2 results/);
  await user.press('Down', /Lisbon/);
  await user.press('Return', /City editable combo box.*Lisbon/s);

  await user.press('Tab', /Fruit combo box/);
  await user.press('Down', /Apple/);
  await user.press('space', /Apple added/);
  await user.press('End', /Mango/);
  assert.doesNotMatch(await user.press('space', /Mango added/), /Apple/);
  await user.press('Escape', /Fruit combo box.*Apple, Mango/s);

  const size = await user.press('Tab', /Size combo box.*Small.*Runs narrow/s);
  for (const words of [/Size/g, /combo box/g, /Runs narrow/g]) assert.equal(size.match(words).length, 1, size);
  await user.press('Down', /Small/);
  await user.press('Down', /Large/);
  await user.press('Return', /Size combo box.*Large/s);

  assert.doesNotMatch(await user.press('Tab', /Delivery.*Post.*radio button/s), /Size/);
  await user.press('Down', /Courier.*not selected radio button/s);
  await user.press('space', /^selected/m);
  await user.press('Tab', /Extras.*Bag check box not checked/s);
  await user.press('Tab', /Card check box not checked/);
  await user.press('space', /^checked/m);

  await user.press('Tab', /Send push button/);
  await user.press('Return', /Sent/);
  assert.equal(
    await user.sent(),
    'Sent status=Placed&city=Lisbon&fruit=Apple&fruit=Mango&size=l&delivery=Courier&extras=Card',
  );
}

describe('Orca', () => {
  before(async () => {
    await desktop.start();
    await orca.start(desktop);
  });
  after(() => desktop.stop());

  for (const browser of Object.keys(BROWSERS)) {
    describe(`in ${browser}`, () => {
      before(() => user.openBrowser(browser));
      after(() => user.closeBrowser());

      for (const searchable of ['', 'searchable']) {
        describe(`with one key, ${searchable || 'not searchable'}`, () => {
          oneKey(searchable);
          anyPicker(searchable);
        });
        describe(`with many keys, ${searchable || 'not searchable'}`, () => {
          manyKeys(searchable);
          anyPicker(`multiple ${searchable}`);
        });
      }

      it('says the next field when Tab leaves an open list', async () => {
        await user.visit(fruit(''));
        await user.press('Tab', /Fruit/);
        await user.press('Down', /Apple/);
        await user.press('Tab', /Send push button/);
      });

      it('says the tags of a picker that is read-only', async () => {
        await user.visit(fruit('multiple readonly bound-key="Apple,Banana"'));
        await user.press('Tab', /Fruit combo box.*Apple, Banana/s);
        await user.press('Left', /Banana/);
        await user.press('Left', /Apple/);
      });

      statesAndNews();
      describe('fitted to an app', fittedToAnApp);

      it('is enough to fill in a form', fillInOrder);
    });
  }
});
