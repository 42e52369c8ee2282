// Small texts go to localStorage, which can still be written while the page closes. It holds only about five
// megabytes in all, so a large text goes to IndexedDB, and localStorage gets a pointer to it.

const LARGEST_LOCAL_TEXT = 1_000_000;
const POINTER = 'in-database:';
const TABLE = 'texts';

let database: Promise<IDBDatabase> | undefined;
/** By item: the pointer of the newest write that the database has yet to finish. */
const pendingWrites = new Map<string, string>();

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('gmaps-shape-editor-demo');
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function transact<Result>(act: (table: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
  const transaction = (await (database ??= openDatabase())).transaction(TABLE, 'readwrite');
  const request = act(transaction.objectStore(TABLE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Undefined where the browser forbids storage: even naming it throws there. */
export function openStorage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

/** Sets or removes an item, and frees the large text that it pointed to. */
function replaceItem(item: string, value: string | undefined): void {
  const old = localStorage.getItem(item);
  if (value === undefined) localStorage.removeItem(item);
  else localStorage.setItem(item, value);
  pendingWrites.delete(item);
  if (old?.startsWith(POINTER)) void transact((table) => table.delete(old));
}

export async function readText(item: string): Promise<string | undefined> {
  const value = openStorage()?.getItem(item) ?? undefined;
  if (!value?.startsWith(POINTER)) return value;
  return (await transact<string | undefined>((table) => table.get(value))) ?? '';
}

/** A small text is stored before this returns. If it rejects, the old text is still there. */
export async function writeText(item: string, text: string): Promise<void> {
  if (text.length <= LARGEST_LOCAL_TEXT) return replaceItem(item, text);
  const pointer = `${POINTER}${Date.now()}-${Math.random()}`;
  pendingWrites.set(item, pointer);
  await transact((table) => table.put(text, pointer));
  try {
    if (pendingWrites.get(item) === pointer) replaceItem(item, pointer);
  } finally {
    if (localStorage.getItem(item) !== pointer) void transact((table) => table.delete(pointer));
  }
}

export function removeText(item: string): void {
  if (openStorage()) replaceItem(item, undefined);
}

/** Throws, having changed nothing, if there is no room. */
export function moveText(from: string, to: string): void {
  localStorage.setItem(to, localStorage.getItem(from) ?? '');
  localStorage.removeItem(from);
}
