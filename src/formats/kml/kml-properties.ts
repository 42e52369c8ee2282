import { parseDecimal } from '../input/decimal.js';
import { PropertyList } from '../input/property-list.js';
import type { JsonObject } from '../json-value.js';
import { attributeOf, childNamed, childText, type XmlElement } from '../xml/parse-xml.js';
import { TEXT_FIELDS, TIME_FIELDS } from './kept-kml.js';
import type { KmlDocument } from './kml-document.js';

/** A value that does not fit its declared type, or would lose digits as a number, stays text. */
function typedValue(text: string, type = ''): unknown {
  if (/^(xsd:)?(u?int|u?short|float|double)$/i.test(type)) {
    const number = parseDecimal(text);
    return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text;
  }
  if (/^(xsd:)?bool/i.test(type) && /^(0|1|true|false)$/i.test(text)) return /^(1|true)$/i.test(text);
  return text;
}

function addExtendedData(
  element: XmlElement,
  schemaUrl: string,
  file: KmlDocument,
  list: PropertyList,
): void {
  const name = attributeOf(element, 'name') ?? element.writtenName;
  if (element.name === 'data') {
    list.add(name, childText(element, 'value') ?? element.text.trim());
  } else if (element.children.length > 0 || element.name === 'schemadata') {
    const url = attributeOf(element, 'schemaurl') ?? schemaUrl;
    for (const child of element.children) addExtendedData(child, url, file, list);
  } else {
    list.add(name, typedValue(element.text.trim(), file.fieldType(schemaUrl, name)));
  }
}

/** A placemark's name, description, times and ExtendedData, and the path of the folders around it. */
export function readProperties(placemark: XmlElement, folder: string, file: KmlDocument): JsonObject {
  const list = new PropertyList();
  for (const field of TEXT_FIELDS) {
    const text = childText(placemark, field.toLowerCase());
    if (text) list.add(field, text);
  }
  for (const { key, owner, name } of TIME_FIELDS) {
    const text = childText(childNamed(placemark, owner), name);
    if (text) list.add(key, text);
  }
  for (const entry of childNamed(placemark, 'extendeddata')?.children ?? []) {
    addExtendedData(entry, '', file, list);
  }
  if (folder) list.add('folder', folder);
  return list.values;
}
