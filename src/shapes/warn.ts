const given = new Set<string>();

/** Tells the developer of a mistake that is no reason to stop. A drag would repeat it on every frame. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`gmaps-shape-editor: ${message}`);
}
