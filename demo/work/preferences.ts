export const STORAGE_PREFIX = 'gmaps-shape-editor-demo:';

/** Undefined when nothing usable is stored. The caller checks the value's type. */
export function readPreference(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_PREFIX + name) ?? '');
  } catch {
    return undefined;
  }
}

export function writePreference(name: string, value: unknown): void {
  try {
    localStorage.setItem(STORAGE_PREFIX + name, JSON.stringify(value));
  } catch {
    // A forgotten switch or view is not worth a message. Failing to store shapes gets one.
  }
}
