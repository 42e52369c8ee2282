/** Finds the line number of an offset, and where that line starts. Each call continues from the previous call. */
function lineFinder(text: string): (offset: number) => { line: number; start: number } {
  const lineEnds = /\r\n?|\n/g;
  const found = { line: 1, start: 0 };
  let nextEnd = lineEnds.exec(text);
  return (offset) => {
    while (nextEnd && nextEnd.index < offset) {
      found.line++;
      found.start = lineEnds.lastIndex;
      nextEnd = lineEnds.exec(text);
    }
    return found;
  };
}

/** Returns a function that gives the line number of an offset. Call it with offsets in ascending order. */
export function lineCounter(text: string): (offset: number) => number {
  const find = lineFinder(text);
  return (offset) => find(offset).line;
}

/** Returns a function that describes an offset by its line and column. Call it with offsets in ascending order. */
export function placeFinder(text: string): (offset: number) => string {
  const find = lineFinder(text);
  return (offset) => {
    const { line, start } = find(offset);
    return `line ${line}, column ${offset - start + 1}`;
  };
}

export const placeOfOffset = (text: string, offset: number): string => placeFinder(text)(offset);
