import { englishStrings, japaneseStrings, type ShapeEditor, type ShapeType } from 'gmaps-shape-editor';
import { byId } from '../page/elements.js';
import { readPreference, writePreference } from '../work/preferences.js';
import { SAMPLES, type Sample } from '../work/samples.js';
import type { Units } from './measures.js';

type Control = HTMLInputElement | HTMLSelectElement;

const isSwitch = (control: Control): control is HTMLInputElement => control instanceof HTMLInputElement;

/** Keeps the Settings panel, the stored preferences and the editor's options in step. Fires `change`. */
export class Settings extends EventTarget {
  readonly #editor: ShapeEditor;
  readonly #controls = [...byId('settings-panel').querySelectorAll<Control>('.setting [name]')];
  #drawing = SAMPLES[0];

  constructor(editor: ShapeEditor) {
    super();
    this.#editor = editor;
    for (const control of this.#controls) {
      control.onchange = () => {
        writePreference(this.#preferenceOf(control), isSwitch(control) ? control.checked : control.value);
        this.#apply();
      };
    }
  }

  get units(): Units {
    return this.#control('units').value as Units;
  }

  get types(): Record<string, ShapeType> {
    return this.#drawing.types;
  }

  useDrawing(drawing: Sample): void {
    this.#drawing = drawing;
    for (const control of this.#controls) this.#restore(control);
    this.#editor.setOptions({ types: drawing.types, drawType: undefined });
    this.#apply();
  }

  #preferenceOf({ name, dataset }: Control): string {
    return 'perDrawing' in dataset ? `${name}:${this.#drawing.id}` : name;
  }

  #restore(control: Control): void {
    const stored = readPreference(this.#preferenceOf(control));
    if (isSwitch(control)) {
      const initial = control.defaultChecked || Boolean(this.#drawing.switchedOn?.includes(control.name));
      control.checked = typeof stored === 'boolean' ? stored : initial;
    } else {
      const index = [...control.options].findIndex(({ value }) => value === stored);
      control.selectedIndex = Math.max(0, index);
    }
  }

  #control(name: string): Control {
    return this.#controls.find((control) => control.name === name)!;
  }

  #apply(): void {
    const isOn = (name: string): boolean => this.#control(name).matches(':checked');
    const language = this.#control('language').value;
    byId('map').lang = language;
    this.#editor.setOptions({
      units: this.units,
      locale: language,
      strings: language === 'ja' ? japaneseStrings : englishStrings,
      labels: isOn('labels'),
      snap: isOn('snap'),
      sharedBorders: isOn('sharedBorders'),
      noOverlap: isOn('noOverlap'),
      trace: isOn('trace'),
      edgeLengths: isOn('edgeLengths'),
      maxVertices: Number(this.#control('maxVertices').value) || undefined,
    });
    this.dispatchEvent(new Event('change'));
  }
}
