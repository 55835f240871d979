// Preloaded into a Node process, this prints its peak resident memory in bytes as it exits.
const fs = process.getBuiltinModule('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS starts from the parent's peak.
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  fs.writeSync(2, `\npeak memory: ${kibibytes * 1024}\n`);
});
