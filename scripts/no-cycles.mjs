import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** The file that a relative import names. */
function resolve(from, specifier) {
  const base = path.resolve(path.dirname(from), specifier);
  return [`${base}.ts`, path.join(base, 'index.ts')].find((file) => specifier.startsWith('.') && existsSync(file));
}

/** An import is a step between two entries, files or folders, of the deepest folder that holds both of its ends. */
function stepOf(from, to) {
  const [a, b] = [from.split(path.sep), to.split(path.sep)];
  const depth = a.findIndex((name, index) => name !== b[index]) + 1;
  return [a, b].map((names) => names.slice(0, depth).join(path.sep));
}

/** For each file and folder under `root`, those that it imports. Imports of types count too. */
function stepsUnder(root) {
  const steps = new Map();
  for (const name of readdirSync(root, { recursive: true }).filter((each) => each.endsWith('.ts'))) {
    const file = path.resolve(root, name);
    const imported = ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles;
    for (const target of imported.flatMap(({ fileName }) => resolve(file, fileName) ?? [])) {
      const [from, to] = stepOf(file, target);
      steps.set(from, (steps.get(from) ?? new Set()).add(to));
    }
  }
  return steps;
}

function leadsTo(steps, from, goal) {
  const reached = new Set([from]);
  for (const entry of reached) for (const next of steps.get(entry) ?? []) reached.add(next);
  return reached.has(goal);
}

/** An ESLint rule against import cycles among the files, and among the folders, under `root`. */
export const noCycles = (root) => ({
  create({ filename, report }) {
    const steps = stepsUnder(root);
    return {
      ImportDeclaration(node) {
        const target = resolve(filename, node.source.value);
        const [from, to] = target ? stepOf(filename, target) : [];
        if (target && leadsTo(steps, to, from))
          report({ node, message: `${path.basename(to)} imports ${path.basename(from)} in turn, directly or not.` });
      },
    };
  },
});
