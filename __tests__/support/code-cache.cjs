// Preloaded into a bundle, this keeps V8's compiled code from one start to the next, as Node 22 can by itself.
const [fs, Module, path, vm] = ['fs', 'module', 'path', 'vm'].map((name) => process.getBuiltinModule(name));

Module.prototype._compile = function (source, file) {
  const { mtimeMs } = fs.statSync(file);
  const cache = path.join(
    __dirname,
    '../../.cache/code',
    `${path.basename(file)}-${process.version}-${mtimeMs}`,
  );
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new vm.Script(Module.wrap(source.replace(/^#!/, '//')), { filename: file, cachedData });
  process.on('exit', (status) => {
    // A longer run has compiled more, and takes the place of a shorter one.
    if (status !== 0 || cachedData?.length > source.length * 0.9 || (cachedData && process.pid % 8 !== 0)) {
      return;
    }
    const fresh = script.createCachedData();
    if (fresh.length <= (cachedData?.length ?? 0)) return;
    fs.writeFileSync(`${cache}.${process.pid}`, fresh);
    fs.renameSync(`${cache}.${process.pid}`, cache);
  });
  script.runInThisContext()(this.exports, Module.createRequire(file), this, file, path.dirname(file));
};
