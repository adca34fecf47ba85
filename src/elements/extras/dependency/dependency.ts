import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { same } from '../../../core/equality.js';
import { memo } from '../../../core/memo.js';
import type { EnumOption, Key } from '../../../core/types.js';
import { commit } from '../../../headless/actions/selection.js';
import type { FieldController } from '../../field/field-controller.js';
import type { SourceHost } from '../../options/options-controller.js';
import type { PickerHost } from '../../picker/extras.js';
import { warnOnce } from '../wrong-values.js';
import { faultOf, pickerOrSelf, keyOf, parentOf } from './parent.js';
import { belongsTo, callbacksFor, parentsReader, sourceFor } from './source.js';

/** Makes a picker's list follow its parent's key, and clears the keys that the user's change of the parent leaves behind. */
export class Dependency implements ReactiveController {
  #host: PickerHost;
  #field: FieldController;
  /** The parent's key and the fault, if any, for which the list was last resolved. */
  #resolvedFor?: unknown[];
  /** The keys that were bound when the user changed the parent, until a list has shown which of them belong. */
  #keysInDoubt?: readonly Key[];
  /** The arguments stand for the loader and for the parent's key, which may be a new array at each read. */
  #callbacks = memo((..._inputs: unknown[]) => callbacksFor(this.#host, keyOf(parentOf(this.#host))));
  /** Once for each list and field, since it reads all the `<option>` children. */
  #checkField = memo((rows: readonly EnumOption[], field: string) => {
    const parentsOf = parentsReader(this.#host);
    if (!rows.some((row) => parentsOf(row).length))
      warnOnce(this.#host, `lists nothing, since no row has "${field}". Check depends-on-field.`);
  });
  #watched?: { parent: Element | null; isDefined: boolean; stop(): void };

  constructor(host: PickerHost, field: FieldController) {
    this.#host = host;
    this.#field = field;
    field.options.dependentSource = () => this.#source();
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#watched?.stop();
    this.#watched = undefined;
  }

  hostUpdate(): void {
    this.#follow();
  }

  hostUpdated(): void {
    const host = this.#host;
    const rows = this.#field.options.list.converter?.allOptions;
    const awaitsRows = host.dependsOnField && this.#field.store.state.loading;
    if (this.#keysInDoubt && !awaitsRows) this.#clearKeysInDoubt();
    if (host.dependsOn && host.dependsOnField && rows?.length) this.#checkField(rows, host.dependsOnField);
  }

  #situation(fault: Error | undefined): unknown[] {
    return [fault?.message, fault ? null : keyOf(parentOf(this.#host))];
  }

  #source(): SourceHost | undefined {
    const host = this.#host;
    if (!host.dependsOn) return undefined;
    const fault = faultOf(host);
    this.#resolvedFor = this.#situation(fault);
    if (fault) throw fault;
    const parent = keyOf(parentOf(host));
    return sourceFor(host, parent, this.#callbacks(host.loader, ...[parent].flat()));
  }

  /** Catches up with the parent, whoever changed it. */
  #follow = (): void => {
    const host = this.#host;
    if (!host.dependsOn || !host.isConnected) return this.hostDisconnected();
    const parent = parentOf(host);
    const isDefined = !!parent && 'addController' in pickerOrSelf(parent);
    if (parent !== this.#watched?.parent || isDefined !== this.#watched?.isDefined) {
      this.#watched?.stop();
      this.#watched = { parent, isDefined, stop: this.#watch(parent) };
    }
    if (!same(this.#situation(faultOf(host)), this.#resolvedFor, 2)) this.#field.options.markOutdated();
  };

  /** Nothing tells of a plain select or input that the program sets, so those are also read as the user comes near. */
  #watch(parent: Element | null): () => void {
    const host = this.#host;
    const root = host.getRootNode();
    const parentField = (parent && pickerOrSelf(parent)) as (Element & Partial<ReactiveControllerHost>) | null;
    const follower = { hostUpdated: this.#follow };
    const observer = new MutationObserver(this.#follow);
    const listeners: [EventTarget | null, string, EventListener][] = [
      [parent, 'change', this.#onParentChange],
      [root, 'reset', () => setTimeout(this.#follow)],
      [host, 'focusin', this.#follow],
      [host, 'pointerdown', this.#follow],
    ];

    for (const [target, type, listener] of listeners) target?.addEventListener(type, listener);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['id', 'depends-on'] });
    parentField?.addController?.(follower);
    if (parent?.localName.includes('-')) void customElements.whenDefined(parent.localName).then(this.#follow);
    return () => {
      for (const [target, type, listener] of listeners) target?.removeEventListener(type, listener);
      observer.disconnect();
      parentField?.removeController?.(follower);
    };
  }

  #onParentChange = ({ target, currentTarget }: Event): void => {
    // The changes of what is in the parent's slots bubble through it.
    const isParents = target === currentTarget || (target as Element).matches('select[slot=select]');
    if (!isParents || faultOf(this.#host)) return;
    const parentKey = keyOf(currentTarget as Element);
    const { selectedKeys } = this.#field.store.state;
    // A task later the app has heard of the change too, and has put the parent back if it refuses it.
    setTimeout(() => {
      if (!same(parentKey, keyOf(parentOf(this.#host)))) return;
      this.#keysInDoubt = selectedKeys;
      this.#follow();
      this.#host.requestUpdate();
    });
  };

  /** A key that was set since the parent changed stays, and so do all if the list that could tell did not load. */
  #clearKeysInDoubt(): void {
    const { store, error } = this.#field;
    const keys = this.#keysInDoubt!;
    const isByField = !!this.#host.dependsOnField;
    const belongs = belongsTo(this.#host, keyOf(parentOf(this.#host)));
    this.#keysInDoubt = undefined;
    if (!same(keys.map(String), store.state.selectedKeys.map(String)) || (isByField && error)) return;
    const staying = isByField ? store.state.selectedOptions.filter(belongs) : [];
    commit(
      store,
      staying.map(({ key }) => key),
    );
  }
}
