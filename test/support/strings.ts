import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import estimates from '../../catalog/common/estimates.json';
import momentFactors from '../../catalog/common/moment-factors.json';
import unrated from '../../catalog/common/unrated.json';
import { series } from './core';

/** Every English text that the product may show: each literal given to `t`, and the catalogue's own words. */
export function englishStrings() {
  const strings = new Set<string>();
  for (const file of readdirSync('src', { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .sort()) {
    const visit = (node) => {
      const literal = ts.isCallExpression(node) && node.expression.getText() === 't' && node.arguments[0];
      if (literal && ts.isStringLiteralLike(literal)) strings.add(literal.text);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(`src/${file}`, 'utf8'), ts.ScriptTarget.Latest, true));
  }
  for (const { source } of [...Object.values(estimates), ...Object.values(momentFactors)]) strings.add(source);
  for (const { title, remark = title } of unrated) strings.add(title).add(remark);
  for (const { caution } of series) if (caution) strings.add(caution);
  for (const { title, source, codes, symbols = {}, materials = {}, notes = [], options = {}, sizes } of series) {
    const named = sizes.flatMap(({ dimensions }) => Object.keys(dimensions)).filter((symbol) => symbol.includes(' '));
    for (const text of [
      title,
      source,
      ...Object.values(codes),
      ...Object.values(symbols),
      ...Object.entries(materials).flat(),
      ...Object.values(options).flatMap((choices) =>
        choices.flatMap((each) => Object.entries(each.materials ?? {}).flat()),
      ),
      ...notes,
      ...named,
    ])
      strings.add(text);
  }
  return [...strings];
}
