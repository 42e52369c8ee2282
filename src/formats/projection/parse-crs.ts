/** A part of a coordinate system in WKT, such as `UNIT["Meter",1]`. */
export interface CrsNode {
  /** In upper case. */
  keyword: string;
  /** Its names and numbers, in order. */
  values: string[];
  children: CrsNode[];
}

/** A keyword with its bracket, a closing bracket, a quoted text, or a bare text. Some programs quote nothing. */
const TOKEN = /(\w+)\s*[[(]|([\])])|"((?:[^"]|"")*)"|([^\s,[\]()"][^,[\]()"]*)/g;

/** Returns a root node with no keyword. The definition is its child. */
export function parseCrs(wkt: string): CrsNode {
  const open: CrsNode[] = [{ keyword: '', values: [], children: [] }];
  for (const [, keyword, closing, quoted, bare] of wkt.matchAll(TOKEN)) {
    const parent = open[open.length - 1];
    if (keyword) {
      const node = { keyword: keyword.toUpperCase(), values: [], children: [] };
      parent.children.push(node);
      open.push(node);
    } else if (!closing) parent.values.push(quoted ?? bare.trim());
    else if (open.length > 1) open.pop();
  }
  if (open.length > 1) throw new Error('its definition is cut short');
  return open[0];
}

export const childOf = (node: CrsNode | undefined, keyword: RegExp): CrsNode | undefined =>
  node?.children.find((child) => keyword.test(child.keyword));

/** Finds the nodes with a keyword at any depth. A parent comes before its children. */
export const findAll = (node: CrsNode, keyword: RegExp): CrsNode[] =>
  node.children.flatMap((child) => [
    ...(keyword.test(child.keyword) ? [child] : []),
    ...findAll(child, keyword),
  ]);

/** A node's name in lower case and without punctuation, because Esri and OGC differ in both. */
export const keyOf = (node: CrsNode | undefined): string =>
  (node?.values[0] ?? '').replace(/^D_|[^a-z\d]/gi, '').toLowerCase();

/** A node's authority and code, such as 'EPSG' and '4326'. Empty if it has none. */
export const idOf = (node: CrsNode): string[] => childOf(node, /^(?:AUTHORITY|ID)$/)?.values ?? [];
