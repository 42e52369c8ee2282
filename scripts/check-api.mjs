// Fails when the public API in dist/ differs from the listing in docs/api.txt. With --write, it renews the listing.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT, run } from './run.mjs';

const LISTING = 'docs/api.txt';
const DIST = join(ROOT, 'dist');
const HEADER = 'The public API, as the built package declares it. `npm run api` writes this file.';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([path, { types }]) => ({ name: manifest.name + path.slice(1), file: join(ROOT, types) }));
// Only the package's own declarations are printed, so no others need to be read.
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isOurs = (file) => !relative(DIST, file.fileName).startsWith('..');
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));

/** The package's top-level statements that declare a symbol. */
function statementsOf(symbol) {
  return (resolve(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOurs(node.parent));
}

function print(statement) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *#private;\n/m, '')
    .replace(/import\("[^"]+"\)\./g, '');
}

function collectMentioned(node, symbols) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && statementsOf(symbol).length) symbols.add(resolve(symbol));
  ts.forEachChild(node, (child) => collectMentioned(child, symbols));
}

function exportsOf({ name, file }) {
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`${name} has no declarations: run \`npm run build\` first.`);
  return checker.getExportsOfModule(checker.getSymbolAtLocation(source)).toSorted(byName);
}

function describeExport(symbol) {
  const isTypeOnly = symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
  const heading = `export ${isTypeOnly ? 'type ' : ''}${symbol.name}`;
  return [heading, ...statementsOf(symbol).map(print)].join('\n');
}

function createListing() {
  const exported = new Set(entries.flatMap(exportsOf).map(resolve));
  const globals = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) => statements.filter(ts.isGlobalScopeAugmentation));
  // A type that an export mentions is as much a promise as the export. The set grows while it is walked.
  const reached = new Set(exported);
  for (const statement of globals) collectMentioned(statement, reached);
  for (const symbol of reached) {
    for (const statement of statementsOf(symbol)) collectMentioned(statement, reached);
  }
  const mentioned = [...reached].filter((symbol) => !exported.has(symbol)).toSorted(byName);
  const blocks = [
    HEADER,
    ...entries.flatMap((entry) => [`# ${entry.name}`, ...exportsOf(entry).map(describeExport)]),
    '# Added to the global types',
    ...globals.map(print),
    '# Not exported, but part of the types above',
    ...mentioned.flatMap(statementsOf).map(print),
  ];
  return `${blocks.join('\n\n')}\n`;
}

const listing = createListing();
if (process.argv.includes('--write')) {
  writeFileSync(join(ROOT, LISTING), listing);
} else if (listing === readFileSync(join(ROOT, LISTING), 'utf8').replaceAll('\r\n', '\n')) {
  console.log(`The public API is as ${LISTING} lists it.`);
} else {
  writeFileSync(join(ROOT, '.cache/api.txt'), listing);
  run('git', ['--no-pager', 'diff', '--no-index', LISTING, '.cache/api.txt']);
  console.error(
    `The public API differs from ${LISTING}. If that is meant, run \`npm run api\` and commit it.`,
  );
  process.exitCode = 1;
}
