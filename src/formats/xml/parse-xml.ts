import { SaxesParser } from 'saxes';
import { FormatError } from '../format-error.js';
import { countMatches, exceedsLimit, limitError } from '../input/limits.js';
import { lineCounter } from '../input/line-counter.js';
import type { Reading } from '../input/reading.js';
import { prefixOf } from './xml-markup.js';

export interface XmlElement {
  /** In lower case and without a prefix, because many files have the wrong case or prefix. */
  name: string;
  /** As written, without a prefix. */
  writtenName: string;
  prefix: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
  line: number;
}

export interface XmlOptions {
  /** Put before a line number, to name a file within an archive. */
  placePrefix?: string;
  /** Called with each complete element. If it returns true, the element is left out of the tree, to save memory. */
  take?: (element: XmlElement, parent: XmlElement) => boolean;
}

/** Characters parsed between two reports of progress. */
const CHUNK_LENGTH = 65_536;
const PARSING_SHARE = 0.9;

/** These errors lose no data: a fragment may have several roots, and pasted text may start with a blank line. */
const HARMLESS_FAULT = /only one root|XML declaration|must contain a root/i;
const REPAIRABLE_FAULTS: [RegExp, string][] = [
  [/undefined entity/, 'Entities other than XML’s own five were left as written.'],
  [/disallowed character\.|malformed character entity/, 'Characters that XML forbids were left as written.'],
  [/outside of root/, 'Text outside the document was left out.'],
];

export const childrenNamed = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? [];

export const childNamed = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.children.find((child) => child.name === name);

/** The trimmed text of a child, or undefined when it is absent or blank. */
export const childText = (element: XmlElement | undefined, name: string): string | undefined =>
  childNamed(element, name)?.text.trim() || undefined;

export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return (
    attributes[name] ?? attributes[Object.keys(attributes).find((key) => key.toLowerCase() === name) ?? name]
  );
}

/**
 * An unescaped "&" is the most common error in handwritten files. The parser would take the text after it for an
 * entity.
 */
function escapeLoneAmpersands(text: string, reading: Reading, placeOf: (line: number) => string): string {
  if (!text.includes('&')) return text;
  const lineAt = lineCounter(text);
  const cdataCommentOrAmpersand = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&(?!#?\w{1,40};)/g;
  return text.replace(cdataCommentOrAmpersand, (match, offset: number) => {
    if (match !== '&') return match;
    reading.warnOnce(
      'repaired',
      'Ampersands that were not escaped were read as text.',
      placeOf(lineAt(offset)),
    );
    return '&amp;';
  });
}

const CDATA = /<!\[CDATA\[[^]*?(?:\]\]>|$)/g;
const CDATA_OR_START_TAG = new RegExp(`${CDATA.source}|<[^/]`, 'g');

/** Elements are counted before parsing, because they would fill the memory before they reached the limit. */
const countElements = (text: string): number =>
  countMatches(text, CDATA_OR_START_TAG) - countMatches(text, CDATA);

// To save memory, elements share their names, and an empty list of attributes or of children.
const NO_ATTRIBUTES = {};
const NO_CHILDREN: XmlElement[] = [];
const MAX_SHARED_NAMES = 1000;

type ElementNames = Pick<XmlElement, 'name' | 'writtenName' | 'prefix'>;

function splitTagName(tagName: string): ElementNames {
  const writtenName = tagName.slice(tagName.indexOf(':') + 1);
  return { name: writtenName.toLowerCase(), writtenName, prefix: prefixOf(tagName) };
}

function createElement(names: ElementNames, given: XmlElement['attributes'], line: number): XmlElement {
  const { name, writtenName, prefix } = names;
  const attributes = Object.keys(given).length > 0 ? given : NO_ATTRIBUTES;
  return { name, writtenName, prefix, attributes, children: NO_CHILDREN, text: '', line };
}

/**
 * Parses a document or a fragment, and returns an element with no name whose children are the roots. A DTD is
 * ignored, so entities are never fetched or expanded.
 */
export function parseXml(
  input: string,
  reading: Reading,
  { placePrefix = '', take }: XmlOptions = {},
): XmlElement {
  const placeOf = (line: number): string => `${placePrefix}line ${line}`;
  reading.count('nodes', countElements(input));
  const text = escapeLoneAmpersands(input, reading, placeOf);
  const parser = new SaxesParser();
  const top = createElement(splitTagName(''), {}, 1);
  const namesByTag = new Map<string, ElementNames>();
  const open = [top];
  const starts: number[] = [];

  const addText = (content: string): void => {
    const element = open[open.length - 1];
    if (element.children.length === 0) element.text += content;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', () =>
    reading.warnOnce('skipped', 'XML comments were left out.', placeOf(parser.line)),
  );
  parser.on('opentag', ({ name, attributes }) => {
    if (exceedsLimit('nesting', open.length)) throw limitError('nesting', placeOf(parser.line));
    const names = namesByTag.get(name) ?? splitTagName(name);
    if (namesByTag.size < MAX_SHARED_NAMES) namesByTag.set(name, names);
    open.push(createElement(names, attributes, parser.line));
    starts.push(parser.position);
  });
  parser.on('closetag', () => {
    const element = open.pop() as XmlElement;
    const parent = open[open.length - 1];
    const offset = starts.pop();
    if ((element.name === 'description' || element.name === 'desc') && element.children.length > 0) {
      // A description may contain HTML that is not escaped. That HTML is read as its text.
      element.text = text.slice(offset, text.lastIndexOf('<', parser.position - 1));
      element.children = [];
    }
    if (take?.(element, parent)) return;
    // In V8, `push` on an empty array reserves memory for 17 items, but most elements have only one child.
    if (parent.children.length === 0) parent.children = [element];
    else parent.children.push(element);
  });
  parser.on('error', (error) => {
    const fault = error.message.replace(/^\d+:\d+: /, '');
    if (HARMLESS_FAULT.test(fault)) return;
    const repair = REPAIRABLE_FAULTS.find(([pattern]) => pattern.test(fault));
    if (repair) return reading.warnOnce('repaired', repair[1], placeOf(parser.line));
    const advice = fault.startsWith('unclosed tag') ? '. The file may have been cut short.' : '';
    const place = `${placeOf(parser.line)}, column ${parser.column}`;
    throw new FormatError('malformed', `The XML is not well formed: ${fault.slice(0, 100)}${advice}`, place);
  });

  for (let start = 0; start < text.length; start += CHUNK_LENGTH) {
    reading.reportProgress((PARSING_SHARE * start) / text.length);
    parser.write(text.slice(start, start + CHUNK_LENGTH));
  }
  parser.close();
  return top;
}
