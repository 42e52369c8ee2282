import Papa from 'papaparse';

export interface Row {
  /** Trimmed. */
  cells: string[];
  line: number;
  /** Offset of the row's end in the text. */
  end: number;
  /** A quotation mark is not closed, so the row may have swallowed those after it. */
  hasBrokenQuotes: boolean;
}

/** Stands for runs of spaces, which separate the columns of typed lists. */
export const SPACES = ' ';
/** Makes each line one cell: no text holds this character. */
export const WHOLE_LINES = '\0';

/** Calls `visit` with each row that is not blank. Lines must end in \n. */
export function forEachRow(text: string, separator: string, visit: (row: Row) => void): void {
  const table = separator === SPACES ? text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : text;
  let line = 1;
  let nextLineEnd = table.indexOf('\n');
  Papa.parse<string[]>(table, {
    delimiter: separator,
    newline: '\n',
    step: ({ data, errors, meta: { cursor: end } }) => {
      const cells = data.map((cell) => cell.trim());
      const hasBrokenQuotes = errors.length > 0 && data.some((cell) => cell.includes('\n'));
      if (cells.some(Boolean)) visit({ cells, line, end, hasBrokenQuotes });
      for (; nextLineEnd !== -1 && nextLineEnd < end; line++)
        nextLineEnd = table.indexOf('\n', nextLineEnd + 1);
    },
  });
}
