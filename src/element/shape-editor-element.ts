import { bindMembers } from '../base/app-code.js';
import type { EditorStatus } from '../editor/events.js';
import type { ShapeEditorOptions } from '../editor/options.js';
import { ShapeEditor } from '../editor/shape-editor.js';
import { ALL_ENGLISH_STRINGS, type AllEditorStrings } from '../editor/strings.js';
import { checkMap } from '../maps/map-context.js';
import { maxShapesOption, toolOptions } from './attribute-options.js';
import { FieldMessage, valueMissingText } from './field-message.js';
import type { Encoding } from './field-value.js';
import { findMap, isMapObject, type MapSource } from './find-map.js';
import { FormControl } from './form-control.js';
import { showShapesIfUncentered } from './show-shapes.js';
import { ValueForClones } from './value-for-clones.js';
import { ValueStore } from './value-store.js';

const TAG = 'gmaps-shape-editor';
/** Where a `<gmp-map>` shows the field's message. */
const MAP_SLOT = 'control-block-start-inline-center';
const SETTABLE_PROPERTIES = ['name', 'defaultValue', 'value', 'required', 'readOnly', 'disabled', 'map'];
/**
 * The state that the browser saves for its Back button if the value is unedited. The server may send a newer default,
 * which must not be replaced.
 */
const DEFAULT_STATE = `${TAG}:default`;
const ENCODING_ATTRIBUTES = ['format', 'plain', 'geometry'];

/** Work that is on the map but not yet in the value. Each name is also the key of its message in the strings. */
type UnfinishedWork = 'unfinished' | 'pending';

function unfinishedWork({ commands, isPending }: EditorStatus): UnfinishedWork | undefined {
  if (isPending) return 'pending';
  // The `back` command is available only while a shape is being drawn.
  return commands.includes('back') ? 'unfinished' : undefined;
}

/** A form field whose value is the shapes on a map. */
export class ShapeEditorElement extends FormControl {
  static readonly observedAttributes = [
    'value',
    ...ENCODING_ATTRIBUTES,
    'tools',
    'max-shapes',
    'required',
    'readonly',
    'map',
  ];

  readonly #message = new FieldMessage();
  readonly #valueForClones = new ValueForClones();
  readonly #store = new ValueStore({
    getEncoding: () => this.#encoding(),
    getLoadFailedText: () => this.#strings().loadFailed,
    onRead: () => this.#loadShapes(),
    onUpdate: () => this.#publish(),
    onEditWritten: () => this.#announceEdit(),
  });
  #editor: ShapeEditor | null = null;
  #givenMap: MapSource | null = null;
  /** As for `<input>`: once the user or a script has set the value, the attribute counts only at a reset. */
  #isDirty = false;
  #isLoading = false;
  #customError = '';
  #unfinishedWork: UnfinishedWork | undefined;
  #attaching: Promise<void> | undefined;
  #onFirstEditor!: () => void;
  readonly #firstEditor = new Promise<void>((resolve) => (this.#onFirstEditor = resolve));

  constructor() {
    super();
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open', clonable: true });
    const inherited = ValueForClones.inheritedBy(root);
    root.replaceChildren(this.#message.element, this.#valueForClones.element);
    if (inherited !== undefined) this.value = inherited;
    // A page may have set properties before the element was defined.
    const early = Object.entries(this).filter(([name]) => SETTABLE_PROPERTIES.includes(name));
    for (const [name] of early) Reflect.deleteProperty(this, name);
    for (const { prototype } of [FormControl, ShapeEditorElement]) bindMembers(this, prototype);
    Object.assign(this, Object.fromEntries(early));
    // This is how a click on the field's label arrives.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
    this.#publish();
  }

  /** What the form submits. Setting it replaces the shapes, and starts a new history. */
  get value(): string {
    return this.#store.current.text;
  }

  set value(text: string | null) {
    this.#isDirty = true;
    // A framework may set the value that the field has just reported. That must not clear the history.
    if (String(text ?? '') !== this.value) this.#store.read(String(text ?? ''));
    else this.#publish();
  }

  /** The map in use. Set it where there is no `<gmp-map>` around the field. */
  get map(): google.maps.Map | null {
    return isMapObject(this.#givenMap) ? this.#givenMap : (this.#editor?.getMap() ?? null);
  }

  set map(source: MapSource | null) {
    this.#givenMap = isMapObject(source) ? checkMap(source) : source || null;
    this.#attach();
  }

  /** Null until there is a map. */
  get editor(): ShapeEditor | null {
    return this.#editor;
  }

  /** Resolves when there is a map, the value has been read, and handles can be dragged. */
  get ready(): Promise<void> {
    return this.#whenReady();
  }

  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#publish();
  }

  override focus(): void {
    this.#editor?.focus();
  }

  connectedCallback(): void {
    if (this.parentElement?.localName === 'gmp-map' && !this.slot) this.slot = MAP_SLOT;
    this.#attach();
  }

  disconnectedCallback(): void {
    this.#attach();
  }

  attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    if (text === before) return;
    if (name === 'value' && !this.#isDirty) this.#store.read(this.defaultValue);
    if (name === 'value' || name === 'required') this.#publish();
    if (name === 'map') this.map = text;
    if (ENCODING_ATTRIBUTES.includes(name)) this.#store.reencode();
    if (['format', 'geometry', 'tools'].includes(name)) this.#editor?.setOptions(this.#toolOptions());
    if (name === 'geometry' || name === 'max-shapes') this.#editor?.setOptions(this.#limitOptions());
    if (name === 'readonly') this.#editor?.setOptions(this.#permissionOptions());
  }

  formDisabledCallback(): void {
    this.#editor?.setOptions(this.#permissionOptions());
  }

  formResetCallback(): void {
    this.#isDirty = false;
    this.#store.read(this.defaultValue);
  }

  formStateRestoreCallback(state: unknown): void {
    const autocomplete = this.getAttribute('autocomplete') ?? this.form?.getAttribute('autocomplete');
    const isRestored =
      typeof state === 'string' && state !== DEFAULT_STATE && autocomplete?.toLowerCase() !== 'off';
    if (isRestored) this.value = state;
    // The browser may have put the old value back by itself.
    else this.#publish();
  }

  #encoding(): Encoding {
    const format = this.getAttribute('format')?.trim().toLowerCase() || 'geojson';
    return { format, plain: this.hasAttribute('plain'), geometry: this.getAttribute('geometry')?.trim() };
  }

  #toolOptions(): ShapeEditorOptions {
    return toolOptions(this.getAttribute('tools'), this.#encoding());
  }

  #limitOptions(): ShapeEditorOptions {
    return maxShapesOption(this.getAttribute('max-shapes'), this.#encoding());
  }

  /** `:disabled` also matches inside a disabled `<fieldset>`. */
  #permissionOptions(): ShapeEditorOptions {
    return { readOnly: this.readOnly || this.matches(':disabled') };
  }

  async #whenReady(): Promise<void> {
    const work = [this.#store.reading, this.#attaching];
    await Promise.all([...work, this.#firstEditor]);
    await this.#editor?.ready;
    if (work[0] !== this.#store.reading || work[1] !== this.#attaching) await this.#whenReady();
  }

  #attach(): void {
    const finding = this.isConnected ? findMap(this, this.#givenMap) : Promise.resolve(null);
    const attaching = finding.then((map) => {
      if (this.#attaching !== attaching) return;
      if (map && !this.#editor) this.#createEditor();
      this.#editor?.setMap(map);
      if (this.#editor) showShapesIfUncentered(this.#editor);
    });
    this.#attaching = attaching;
  }

  #createEditor(): void {
    const editor = new ShapeEditor({
      ...this.#toolOptions(),
      ...this.#permissionOptions(),
      ...this.#limitOptions(),
    });
    editor.addListener('change', ({ action }) => this.#onChange(editor, action));
    editor.addListener('input', () => this.#store.prepareForMerging(editor.getMode() === 'select' ? 0 : 1));
    editor.addListener('statechange', (status) => {
      this.#unfinishedWork = unfinishedWork(status);
      this.#publishValidity();
    });
    this.#editor = editor;
    this.#loadShapes();
    this.#onFirstEditor();
  }

  #loadShapes(): void {
    const editor = this.#editor;
    const { original } = this.#store;
    if (!editor || !original) return;
    this.#isLoading = true;
    editor.setMode('select');
    editor.setShapes(original.shapes);
    this.#isLoading = false;
    this.#store.adoptShapes(editor.getShapes());
    showShapesIfUncentered(editor);
  }

  #onChange(editor: ShapeEditor, action: string): void {
    if (this.#isLoading || !this.#store.original) return;
    this.#isDirty = true;
    // A tool is still active when its result is committed. A listener that submits the form then must find the field
    // valid.
    const isToolResult = action === 'draw' || action === editor.getMode();
    this.#unfinishedWork = isToolResult ? undefined : unfinishedWork(editor.getState());
    this.#store.edit(editor.getShapes());
  }

  #announceEdit(): void {
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #strings(): AllEditorStrings {
    return { ...ALL_ENGLISH_STRINGS, ...this.#editor?.getOptions().strings };
  }

  #publish(): void {
    const { text, error, warning } = this.#store.current;
    const isEdited = this.#isDirty && text !== this.defaultValue;
    this.internals.setFormValue(text, isEdited ? text : DEFAULT_STATE);
    this.#valueForClones.set(this.#isDirty ? text : undefined);
    this.#message.show(error ?? warning ?? '');
    this.#publishValidity();
  }

  #publishValidity(): void {
    const { error, isUnmerged } = this.#store.current;
    const valueMissing = this.required && this.#store.isEmpty && !error;
    const work = this.#unfinishedWork ?? (isUnmerged ? 'pending' : undefined);
    const badInput = error ?? (work && this.#strings()[work]);
    const flags = { valueMissing, badInput: !!badInput, customError: !!this.#customError };
    const reason = this.#customError || badInput || (valueMissing ? valueMissingText() : '');
    this.internals.setValidity(flags, reason, this.#message.element);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gmaps-shape-editor': ShapeEditorElement;
  }
}

/** Defines `<gmaps-shape-editor>`. It does nothing on a server, or if the element is defined already. */
export function defineShapeEditorElement(): void {
  if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, ShapeEditorElement);
}
