// Loaded ahead of each measured process: prints its peak resident memory in kB, on a line of its own, as it exits.
// On Linux, maxRSS starts from that of the parent process, so the kernel's own mark is read.
process.on('exit', () => {
  const status =
    process.platform === 'linux' && process.getBuiltinModule('node:fs').readFileSync('/proc/self/status', 'utf8');
  process.stderr.write(`\n${/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS}`);
});
