import * as vscode from 'vscode';

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

async function timeOf(call: () => Thenable<unknown> | undefined): Promise<number> {
  const start = performance.now();
  await call();
  return performance.now() - start;
}

async function medianOf(runs: number, call: () => Thenable<unknown>, gapMs = 0): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++, await pause(gapMs)) times.push(await timeOf(call));
  return times.sort((a, b) => a - b)[runs >> 1] ?? 0;
}

/** Runs inside the extension host, and logs its times in ms as JSON. */
export async function run(): Promise<void> {
  await vscode.extensions.getExtension('nb-bearings.nb-bearings')?.activate();
  const times: Record<string, number> = {};

  for (const [name, rows] of Object.entries({ small: 100, large: 100_000 })) {
    const content = `Part,Load,Stroke,cpm\n${`TK25,668,200,35\n${'P-1,,,\n'.repeat(19)}`.repeat(rows / 20)}`;
    const editor = await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
    await pause(3000);
    const hover = (): Thenable<unknown> =>
      vscode.commands.executeCommand('vscode.executeHoverProvider', editor.document.uri, new vscode.Position(1, 1));
    times[`${name}Hover`] = await medianOf(21, hover);
    times[`${name}Key`] = await medianOf(
      21,
      () => editor.edit((edit) => edit.insert(new vscode.Position(2, 1), 'x')),
      100,
    );
  }
  console.log(`suite:${JSON.stringify(times)}`);
}
