/** Gives the line of an offset in a text. Offsets must not go down: each call counts on from the last. */
export function lineCounter(text: string): (offset: number) => number {
  const lineEnds = /\r\n?|\n/g;
  let line = 1;
  let nextEnd = lineEnds.exec(text);
  return (offset) => {
    while (nextEnd && nextEnd.index < offset) {
      line++;
      nextEnd = lineEnds.exec(text);
    }
    return line;
  };
}

/** Names the line and column of one offset. It reads the text from the start, so it suits errors only. */
export function placeOfOffset(text: string, offset: number): string {
  const before = text.slice(0, offset);
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  return `line ${lineCounter(text)(offset)}, column ${offset - lineStart + 1}`;
}
