import { byId } from './elements.js';

const STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')];
/** On a phone the panel starts folded away, to leave the screen to the map. */
const foldButton = byId('fold');

function selectTab(chosen: HTMLElement): void {
  for (const tab of tabs) {
    const isChosen = tab === chosen;
    tab.ariaSelected = String(isChosen);
    tab.tabIndex = isChosen ? 0 : -1;
    byId(tab.getAttribute('aria-controls')!).hidden = !isChosen;
  }
}

export function showTab(chosen: HTMLElement): void {
  foldButton.ariaExpanded = 'true';
  selectTab(chosen);
}

export function startTabs(): void {
  tabs.forEach((tab, index) => {
    tab.onclick = () => showTab(tab);
    tab.onkeydown = ({ key }) => {
      const step = STEPS[key];
      if (!step) return;
      const next = tabs.at((index + step) % tabs.length)!;
      showTab(next);
      next.focus();
    };
  });
  foldButton.onclick = () => (foldButton.ariaExpanded = String(foldButton.ariaExpanded !== 'true'));
  selectTab(tabs[0]);
}
