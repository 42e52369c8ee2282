// Type-checks each ts and tsx block of the README and docs/ as a module of its own, against dist/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from './run.mjs';

// Inside the project, so that the package's own name resolves through its `exports`.
const FOLDER = join(ROOT, '.cache/docs');
const BLOCK = /^ *(?<fence>`{3,})(?<language>tsx?|typescript)\b.*\n(?<code>[^]*?)^ *\k<fence>/gm;
const COMPILER_OPTIONS = {
  target: 'ES2023',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  types: ['google.maps', 'node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

function readBlocks(page) {
  const text = readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(BLOCK)].map(({ index, groups: { language, code } }) => ({
    page,
    code,
    firstLine: text.slice(0, index).split('\n').length + 1,
    extension: language === 'tsx' ? 'tsx' : 'ts',
  }));
}

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md'))
  .filter((page) => existsSync(join(ROOT, page)));
const blocks = new Map(
  pages.flatMap(readBlocks).map((block, index) => [join(FOLDER, `${index}.${block.extension}`), block]),
);
if (!blocks.size) throw new Error('No code block was found in README.md or docs/.');

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const [file, { code }] of blocks) writeFileSync(file, code);

const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, ROOT);
const errors = ts.getPreEmitDiagnostics(ts.createProgram([...blocks.keys()], options));
for (const { file, start, messageText } of errors) {
  const block = file && blocks.get(resolve(file.fileName));
  const place = block
    ? `${block.page}:${block.firstLine + file.getLineAndCharacterOfPosition(start).line}`
    : (file?.fileName ?? 'TypeScript');
  console.error(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}
console.log(`Type errors in the ${blocks.size} code blocks of the README and docs: ${errors.length}.`);
if (errors.length) process.exitCode = 1;
