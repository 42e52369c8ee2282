import { currentKey, loadMaps, storeKey } from '../load-maps.js';
import { byId } from './elements.js';
import { notify, reasonOf } from './notices.js';
import { showTab } from './tabs.js';

function reloadWithKey(key: string): void {
  try {
    storeKey(key);
    location.reload();
  } catch (error) {
    notify({ topic: 'map', tone: 'error', title: 'The key could not be stored', detail: reasonOf(error) });
  }
}

const goOffline = (): void => reloadWithKey('');

function askForKey(): void {
  showTab(byId('settings-tab'));
  byId('key').focus();
}

function reportRefusedKey(): void {
  notify({
    topic: 'map',
    tone: 'error',
    title: 'Google refused the API key',
    detail:
      'The key may be mistyped, or not allow this address, or its project may lack billing or the Maps ' +
      'JavaScript API. The browser’s console has Google’s own reason.',
    actions: { 'Change the key': askForKey, 'Use the offline map': goOffline },
  });
}

/** Loads Google's map or the offline one, says which it is, and lets the user change that. */
export async function connectMaps(): Promise<void> {
  const keyInput = byId<HTMLInputElement>('key');
  keyInput.value = currentKey();
  byId('key-form').onsubmit = (event) => {
    event.preventDefault();
    reloadWithKey(keyInput.value.trim());
  };
  byId('ask-for-key').onclick = askForKey;
  byId('go-offline').onclick = goOffline;
  byId('go-offline').hidden = !keyInput.value;
  // Google's script loads whatever the key is, and calls this later if the key is bad.
  Object.assign(window, { gm_authFailure: reportRefusedKey });

  const { provider, failure } = await loadMaps();
  byId('offline-note').hidden = provider !== 'offline';
  if (!failure) return;
  notify({
    topic: 'map',
    tone: 'warning',
    title: 'Showing the offline map',
    detail: `${failure} Check the connection, and any content blocker.`,
    actions: { 'Try again': () => location.reload(), 'Stay offline': goOffline },
  });
}
