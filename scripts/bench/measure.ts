import { spawnSync } from 'node:child_process';
import path from 'node:path';

export interface Cost {
  ms: number;
  mb: number;
}

function runOnce(node: string, args: string[]): Cost {
  const start = performance.now();
  const { stderr, status } = spawnSync(node, ['--require', path.join(__dirname, 'peak-memory.cjs'), ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    // Options such as extra certificates add to every start-up, which would flatter the ratio.
    env: {},
  });
  const ms = performance.now() - start;
  if (status === null || status > 1) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { ms, mb: Number(stderr.split('\n').at(-1)) / 1024 };
}

/** The least cost of each whole process, as a busy machine only ever adds to it. They take turns. */
export function processCosts(runs: number, ...commands: string[][]): Cost[] {
  return costsOn(process.execPath, runs, commands);
}

/** As `processCosts`, with the path of another Node. */
export function costsOn(node: string, runs: number, commands: string[][]): Cost[] {
  const rounds = Array.from({ length: runs }, () => commands.map((args) => runOnce(node, args)));
  return commands.map((_, index) => ({
    ms: Math.min(...rounds.map((round) => round[index]?.ms ?? 0)),
    mb: Math.min(...rounds.map((round) => round[index]?.mb ?? 0)),
  }));
}
