// Loaded ahead of each measured process: prints its peak resident memory in kB as it exits.
process.on('exit', () => process.stderr.write(String(process.resourceUsage().maxRSS)));
