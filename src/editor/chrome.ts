import { listen } from '../maps/dom.js';
import type { Listener } from '../maps/emitter.js';
import type { Stage } from '../maps/stage.js';
import type { Point } from '../shapes/plane.js';
import type { Shape } from '../shapes/types.js';
import type { ButtonSpec } from '../ui/button.js';
import { createNote, Picker, type Choice } from '../ui/fields.js';
import { SELECT } from '../ui/icons.js';
import { Menu } from '../ui/menu.js';
import { DARK_QUERY, paletteFor } from '../ui/palette.js';
import { Toolbar } from '../ui/toolbar.js';
import { amend, COMMANDS, execute } from './commands.js';
import type { Command } from './options.js';
import type { Workspace } from './workspace.js';

const HISTORY_COMMANDS = ['undo', 'redo'];
const SELECTION_COMMANDS = ['selectMore', 'duplicate', 'lock', 'delete'];
const DRAWING_COMMANDS = ['crosshair', 'place', 'back', 'finish', 'cancel'];
const MENU_COMMANDS = ['duplicate', 'copy', 'paste', 'lock', 'delete'];
/** These stay in place while they cannot be used, so that their neighbours do not move from under a finger. */
const ALWAYS_SHOWN = [...HISTORY_COMMANDS, 'back', 'finish'];

/** Those of `offered` that the application has chosen, in its order. */
const chosen = (offered: string[], choice: readonly string[] | boolean | undefined): string[] =>
  typeof choice === 'object'
    ? choice.filter((name) => offered.includes(name))
    : choice === false
      ? []
      : offered;

/** Fills the toolbar and the context menu from the editor's state. */
export class Chrome {
  readonly #workspace: Workspace;
  readonly #stage: Stage;
  readonly #toolbar: Toolbar;
  readonly #menu: Menu;
  readonly #picker = new Picker((type) => this.#setType(type));
  readonly #note = createNote();
  readonly #schemeListener: Listener;

  constructor(workspace: Workspace, stage: Stage) {
    this.#workspace = workspace;
    this.#stage = stage;
    this.#toolbar = new Toolbar(stage.map);
    this.#menu = new Menu(stage);
    this.#schemeListener = listen(matchMedia(DARK_QUERY), 'change', () => this.render());
  }

  render(): void {
    const { options, strings, mode, scene, tools } = this.#workspace;
    const { toolbar } = options;
    const { position, buttons } =
      typeof toolbar === 'object' ? toolbar : { position: undefined, buttons: toolbar };
    const { panel, hint, pen } = scene?.toolRun ?? {};
    const general = Object.keys(tools).filter((name) => !tools[name].suits);
    const isChoosy = typeof buttons === 'object';
    const main = [
      'select',
      ...general,
      ...HISTORY_COMMANDS,
      ...(isChoosy ? ['previous', 'next', 'selectAll', 'paste'] : []),
    ];
    // A tool cannot be finished by touch without its own buttons, so they come with any toolbar.
    const drawing = chosen(pen ? DRAWING_COMMANDS : ['cancel'], toolbar !== false || !!panel);
    const forSelection = chosen(
      [...this.#suitedTools(), ...SELECTION_COMMANDS, ...(isChoosy ? ['copy'] : [])],
      buttons,
    );
    const context: (ButtonSpec | HTMLElement)[] = this.#specs(mode === 'select' ? forSelection : drawing);
    const typed = this.#typedShapes();
    if (typed && chosen(['type'], buttons).length) {
      const type = typed.every((shape) => shape.type === typed[0].type) ? (typed[0].type ?? '') : undefined;
      context.unshift(this.#picker.update(strings.type, this.#typeChoices(), type));
    }
    if (panel) context.unshift(panel);
    this.#note.textContent = hint ?? '';
    if (hint && toolbar !== false) context.push(this.#note);
    this.#toolbar.update({
      position: position ?? google.maps.ControlPosition.LEFT_TOP,
      palette: paletteFor(options.colorScheme),
      mapSize: this.#stage.viewport.size,
      label: strings.toolbar,
      buttons: this.#specs(chosen(main, buttons), true),
      contextLabel: strings.actions,
      context,
    });
  }

  /** Without a pixel, in the middle of the map. Returns whether there was anything to offer. */
  openMenu(pixel?: Point): boolean {
    const { options, strings } = this.#workspace;
    const { width, height } = this.#stage.viewport.size;
    const offered = [...MENU_COMMANDS, ...this.#suitedTools()];
    const items = this.#specs(chosen(offered, options.contextMenu));
    Object.assign(items.find((item) => item.isTool) ?? {}, { startsGroup: true });
    const typed = chosen(['type'], options.contextMenu).length ? this.#typedShapes() : undefined;
    for (const { value, label } of typed ? this.#typeChoices() : []) {
      const isPressed = typed!.every((shape) => (shape.type ?? '') === value);
      items.push({
        name: `type:${value}`,
        label,
        isPressed,
        startsGroup: !value,
        run: () => this.#setType(value),
      });
    }
    const at = pixel ?? { x: width / 2, y: height / 2 };
    if (items.length) this.#menu.open(at, strings.actions, items, paletteFor(options.colorScheme));
    return items.length > 0;
  }

  remove(): void {
    this.#schemeListener.remove();
    this.#toolbar.remove();
    this.#menu.remove();
  }

  #suitedTools(): string[] {
    const { tools } = this.#workspace;
    const selected = this.#workspace.editable().map((entry) => entry.shape);
    return selected.length ? Object.keys(tools).filter((name) => tools[name].suits?.(selected)) : [];
  }

  /** What the type picker is about: the selection, or the shape being drawn. */
  #typedShapes(): Pick<Shape, 'type'>[] | undefined {
    const { options, mode } = this.#workspace;
    const selected = this.#workspace.editable().map((entry) => entry.shape);
    if (!Object.keys(options.types ?? {}).length) return undefined;
    if (mode === 'select') return selected.length ? selected : undefined;
    return this.#workspace.isDrawingMode() ? [{ type: options.drawType }] : undefined;
  }

  #typeChoices(): Choice[] {
    const { options, strings } = this.#workspace;
    const types = Object.entries(options.types ?? {}).map(([value, { label }]) => ({ value, label }));
    return [{ value: '', label: strings.noType }, ...types];
  }

  #setType(name: string): void {
    const workspace = this.#workspace;
    if (workspace.mode !== 'select') return workspace.setOptions({ drawType: name || undefined });
    const typeStyle = workspace.options.types?.[name]?.style ?? {};
    amend(workspace, workspace.editable(), 'type', ({ type, style, ...shape }) => {
      // A colour of the shape's own would hide that its type has changed.
      const kept = Object.entries(style ?? {}).filter(([key]) => !(key in typeStyle));
      return {
        ...shape,
        ...(name && { type: name }),
        ...(kept.length && { style: Object.fromEntries(kept) }),
      };
    });
  }

  #specs(names: string[], showsAll = false): ButtonSpec[] {
    const workspace = this.#workspace;
    const { tools, strings, mode } = workspace;
    return names.flatMap((name): ButtonSpec[] => {
      if (name === 'select' || Object.hasOwn(tools, name)) {
        const { label, icon, suits } = tools[name] ?? { label: strings.select, icon: SELECT };
        const run = (isByKeyboard: boolean): void => this.#chooseMode(name, isByKeyboard);
        return [{ name, isTool: true, label, icon, isPressed: suits ? undefined : name === mode, run }];
      }
      const command = COMMANDS[name as Command];
      const isDisabled = !command.can(workspace);
      if (isDisabled && !showsAll && !ALWAYS_SHOWN.includes(name)) return [];
      const run = (): void => {
        execute(workspace, name as Command);
        // The button may be gone now, and the focus with it.
        if (document.activeElement === document.body) this.#stage.keyboard.focus();
      };
      const label = strings[name as Command];
      return [{ name, label, icon: command.icon, isDisabled, isPressed: command.isOn?.(workspace), run }];
    });
  }

  #chooseMode(mode: string, isByKeyboard: boolean): void {
    const workspace = this.#workspace;
    const { keyboard } = this.#stage;
    workspace.setMode(mode);
    keyboard.focus();
    const pen = workspace.scene?.toolRun?.pen;
    if (!isByKeyboard || !pen) return;
    pen.aim(true);
    keyboard.announce(workspace.strings.keysHint);
  }
}
