import {
  ShapeEditor,
  type ChangeEvent,
  type Mode,
  type Shape,
  type ShapeEditorEvents,
  type ShapeEditorInit,
  type ShapeEditorOptions,
  type ShapeId,
} from '../entries/index.js';
import { Link, useLink } from './link.js';
import { OptionChanges } from './option-changes.js';
import { isSameValue } from './same-value.js';

export interface UseShapeEditorOptions extends ShapeEditorOptions {
  /** Loaded at first, and again whenever they change to something that the editor does not already hold. */
  shapes?: ShapeEditorInit['shapes'];
  /** `shapes` are all of them, after the change. Loading the `shapes` option does not call this. */
  onChange?(event: ChangeEvent & { shapes: Shape[] }): void;
  onInput?(event: ShapeEditorEvents['input']): void;
  onRejected?(event: ShapeEditorEvents['rejected']): void;
  onSelectionChange?(event: ShapeEditorEvents['selectionchange']): void;
  onModeChange?(event: ShapeEditorEvents['modechange']): void;
}

export interface ShapeEditorState {
  /** Null until there is a map. */
  editor: ShapeEditor | null;
  /** As of the last finished edit: a drag causes no render until it ends. */
  shapes: Shape[];
  selection: ShapeId[];
  mode: Mode;
  canUndo: boolean;
  canRedo: boolean;
}

type Callbacks = Omit<UseShapeEditorOptions, keyof ShapeEditorInit>;

const IDLE: ShapeEditorState = {
  editor: null,
  shapes: [],
  selection: [],
  mode: 'select',
  canUndo: false,
  canRedo: false,
};

class EditorLink extends Link<google.maps.Map, UseShapeEditorOptions, ShapeEditorState> {
  #options = new OptionChanges<ShapeEditorOptions>();
  #callbacks: Callbacks = {};
  #map: google.maps.Map | null = null;
  #givenShapes: UseShapeEditorOptions['shapes'];
  #isLoading = false;

  update(map: google.maps.Map | null, given: UseShapeEditorOptions): void {
    const { shapes, onChange, onInput, onRejected, onSelectionChange, onModeChange, ...options } = given;
    this.#callbacks = { onChange, onInput, onRejected, onSelectionChange, onModeChange };
    const editor = this.getState().editor ?? (map && this.#open());
    if (!editor) return;
    const changes = this.#options.next(options);
    if (changes) editor.setOptions(changes);
    if (shapes) this.#load(editor, shapes);
    this.#givenShapes = shapes;
    // Even with the same map, `setMap` would end a gesture.
    if (map !== this.#map) editor.setMap(map);
    this.#map = map;
  }

  close(): void {
    this.getState().editor?.destroy();
    this.#options = new OptionChanges();
    this.#map = null;
    this.#givenShapes = undefined;
    this.setState(IDLE);
  }

  #open(): ShapeEditor {
    const editor = new ShapeEditor();
    editor.addListener('change', (event) => {
      const shapes = editor.getShapes();
      this.setState({ shapes, canUndo: editor.canUndo(), canRedo: editor.canRedo() });
      if (!this.#isLoading) this.#callbacks.onChange?.({ ...event, shapes });
    });
    editor.addListener('selectionchange', (event) => {
      this.setState({ selection: event.ids });
      this.#callbacks.onSelectionChange?.(event);
    });
    editor.addListener('modechange', (event) => {
      this.setState({ mode: event.mode });
      this.#callbacks.onModeChange?.(event);
    });
    editor.addListener('input', (event) => this.#callbacks.onInput?.(event));
    editor.addListener('rejected', (event) => this.#callbacks.onRejected?.(event));
    this.setState({ editor });
    return editor;
  }

  /** Shapes that come back from `onChange` are the editor's own, and must not cost it its history. */
  #load(editor: ShapeEditor, shapes: NonNullable<UseShapeEditorOptions['shapes']>): void {
    if (isSameValue(shapes, this.#givenShapes) || isSameValue(shapes, editor.getShapes())) return;
    this.#isLoading = true;
    try {
      editor.setShapes(shapes);
    } finally {
      this.#isLoading = false;
    }
  }
}

/** Keeps one `ShapeEditor` for the life of a component. New options, callbacks or maps are handed to that editor. */
export function useShapeEditor(
  map: google.maps.Map | null | undefined,
  options: UseShapeEditorOptions = {},
): ShapeEditorState {
  return useLink(() => new EditorLink(IDLE), map, options);
}
