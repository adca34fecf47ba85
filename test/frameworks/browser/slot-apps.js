/**
 * One page, as each framework writes it: two pickers whose rows and tags are a component of the app's, and choices.
 * The component shows a provided name, the app's state, and what it is told. `mounted` counts its instances.
 */
const SHARED = `
  window.mounted = 0;
  window.heard = [];
  const rows = (note = '') => Array.from({ length: 500 }, (_, key) => ({ key, label: 'Item ' + key, note }));`;

export const PAGE = `<style>.tall { display: block; height: 70px; white-space: nowrap }</style><main></main>`;

export const APPS = {
  React: `${SHARED}
    import { createContext, StrictMode, useContext, useEffect, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { EnumChoices, EnumPicker } from 'enum-picker/react';
    const Team = createContext();
    function Item({ text }) {
      useEffect(() => (mounted++, () => void mounted--), []);
      return <b>{useContext(Team)} {text}</b>;
    }
    function App() {
      const [note, setNote] = useState('old');
      const [key, setKey] = useState(300);
      window.setNote = setNote;
      return (
        <Team.Provider value="Ops">
          <EnumPicker id="one" options={rows(note)} boundKey={key} onChange={(key) => (heard.push(key), setKey(key))} searchable autoFocus
            renderOption={(option, { query, selected }) => (
              <span className="tall"><input type="checkbox" /><Item text={[option.label, note, option.record.note, query, selected].join()} /></span>
            )}
            renderSelected={(option) => <Item text={option.label} />} />
          <EnumPicker id="many" defaultBoundKey={['S', 'M']} multiple renderSelected={(option) => <Item text={option.label + note} />}>
            <option>S</option><option>M</option>
          </EnumPicker>
          <EnumChoices options="1=Low, 2=High" keyType="number" boundKey={key} onChange={setKey} />
        </Team.Provider>
      );
    }
    createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`,

  Vue: `${SHARED}
    import { createApp, h, inject, onMounted, onUnmounted, provide, ref } from 'vue';
    import { EnumChoices, EnumPicker } from 'enum-picker/vue';
    const Item = {
      props: ['text'],
      setup(props) {
        const team = inject('team');
        onMounted(() => mounted++);
        onUnmounted(() => mounted--);
        return () => h('b', team + ' ' + props.text);
      },
    };
    createApp({
      setup() {
        const [note, key] = [ref('old'), ref(300)];
        const model = () => ({ modelValue: key.value, 'onUpdate:modelValue': (next) => (key.value = next) });
        window.setNote = (text) => (note.value = text);
        provide('team', 'Ops');
        return () => [
          h(EnumPicker, { id: 'one', options: rows(note.value), ...model(), onChange: (event) => heard.push(event.detail), searchable: true }, {
            option: ({ option, query, selected }) => h('span', { class: 'tall' }, [
              h('input', { type: 'checkbox' }),
              h(Item, { text: [option.label, note.value, option.record.note, query, selected].join() }),
            ]),
            selected: ({ option }) => h(Item, { text: option.label }),
          }),
          h(EnumPicker, { id: 'many', boundKey: '["S", "M"]', multiple: true }, {
            default: () => [h('option', 'S'), h('option', 'M')],
            selected: ({ option }) => h(Item, { text: option.label + note.value }),
          }),
          h(EnumChoices, { options: '1=Low, 2=High', keyType: 'number', ...model() }),
        ];
      },
    }).mount('main');`,

  Angular: `${SHARED}
    import '@angular/compiler';
    import { ChangeDetectionStrategy, Component, computed, inject, InjectionToken, signal } from '@angular/core';
    import { FormsModule } from '@angular/forms';
    import { bootstrapApplication } from '@angular/platform-browser';
    import { EnumChoicesDirective, EnumOptionTemplateDirective, EnumPickerDirective, EnumSelectedTemplateDirective } from 'enum-picker/angular';
    const TEAM = new InjectionToken('team');
    const Item = Component({ selector: 'b', inputs: ['text'], template: '{{ team }} {{ text }}' })(class {
      team = inject(TEAM);
      ngOnInit() { mounted++; }
      ngOnDestroy() { mounted--; }
    });
    bootstrapApplication(Component({
      selector: 'main',
      changeDetection: ChangeDetectionStrategy.OnPush,
      imports: [EnumChoicesDirective, EnumOptionTemplateDirective, EnumPickerDirective, EnumSelectedTemplateDirective, FormsModule, Item],
      providers: [{ provide: TEAM, useValue: 'Ops' }],
      template: \`
        <enum-picker id="one" [options]="rows()" [(ngModel)]="key" (change)="heard.push($event.detail)" searchable>
          <ng-template enumOptionTemplate let-option let-query="query" let-selected="selected">
            <span class="tall"><input type="checkbox" /><b [text]="[option.label, note(), option.record.note, query, selected].join()"></b></span>
          </ng-template>
          <b *enumSelectedTemplate="let option" [text]="option.label"></b>
        </enum-picker>
        <enum-picker id="many" [boundKey]="['S', 'M']" multiple>
          <option>S</option><option>M</option>
          <ng-template enumSelectedTemplate let-option>
            @if (note() === 'old') { <b [text]="option.label + 'old'"></b> } @else { <b [text]="option.label + note()"></b> }
          </ng-template>
        </enum-picker>
        <enum-choices options="1=Low, 2=High" keyType="number" [(ngModel)]="key" />\`,
    })(class {
      note = signal('old');
      key = signal(300);
      rows = computed(() => rows(this.note()));
      heard = heard;
      constructor() { window.setNote = this.note.set; }
    }));`,
};
