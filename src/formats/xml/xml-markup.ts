const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What XML 1.0 allows. It has no way to write other control characters, or half a surrogate pair. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

function escapeXml(text: string, special: RegExp): string {
  return text
    .replace(FORBIDDEN, '\ufffd')
    .replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

export const escapeText = (text: string): string => escapeXml(text, /[&<>\r]/g);

/** An element around markup. Attributes that are undefined are left out. */
export function element(
  name: string,
  content: string,
  attributes: Record<string, string | undefined> = {},
): string {
  let start = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${key}="${escapeXml(value, /[&<>"\t\n\r]/g)}"`;
  }
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

/** An element around text, or nothing when there is no text. */
export function textElement(
  name: string,
  text: string | undefined,
  attributes?: Record<string, string>,
): string {
  return text ? element(name, escapeText(text), attributes) : '';
}

/** Joins an element's content, with each item on its own line. */
export const onLines = (items: readonly string[]): string => `\n${items.map((item) => `${item}\n`).join('')}`;
