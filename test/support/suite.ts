import 'mocha/mocha.js';
import { version } from 'vscode';

/** Runs the editor suite with mocha's browser build, which works in both extension hosts. */
export function runSuite(host, loadTests) {
  const log = (line) => console.log(`suite:${line}`);
  function Reporter(runner) {
    runner.on('pass', (test) => log(`  ✔ ${test.fullTitle()}`));
    runner.on('fail', (test, error) => log(`  ✖ ${test.fullTitle()}\n      ${error.message}`));
  }
  return new Promise((resolve, reject) => {
    const actual = typeof importScripts === 'function' ? 'web' : 'node';
    if (actual !== host) throw new Error(`The suite is in the ${actual} host, not the ${host} host.`);
    // The browser build reads its options from the address, which Node does not have.
    globalThis.location ??= { search: '' };
    mocha.setup({ ui: 'bdd', reporter: Reporter, timeout: 90_000 });
    log(`VS Code ${version}`);
    loadTests();
    const runner = mocha.run((failures) => {
      log(`${runner.stats.passes} passed, ${failures} failed`);
      if (failures > 0 || runner.stats.passes === 0) reject(new Error('The suite failed.'));
      else resolve(undefined);
    });
  });
}
