// An ESLint rule against circles of imports. The published ones pass over imports of types, which tie files together
// just as much for a reader.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const importsByFile = new Map();

function resolveImport(file, specifier) {
  const path = resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));
  return specifier.startsWith('.') && existsSync(path) ? path : undefined;
}

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    importsByFile.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []),
    );
  }
  return importsByFile.get(file);
}

/** The files that lead from `file` to `goal`, both included. */
function findWay(file, goal, seen = new Set()) {
  if (file === goal) return [goal];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const rest = findWay(next, goal, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

export const noImportCycles = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{way}}' } },
  create(context) {
    function check(node) {
      const specifier = node.source?.value;
      const imported = typeof specifier === 'string' && resolveImport(context.filename, specifier);
      const files = imported && findWay(imported, context.filename);
      if (!files) return;
      const way = files.map((file) => relative(context.cwd, file)).join(' → ');
      context.report({ node, messageId: 'circle', data: { way } });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType':
        check,
    };
  },
};
