import { Header } from 'tar/header';

export const END = Buffer.alloc(1024);

/** One tar entry, exactly as asked for, however unsound. */
export function tarEntry(path, content = '', fields = {}) {
  const body = Buffer.from(content);
  const header = Buffer.alloc(512);
  new Header({ path, size: body.length, type: 'File', mode: 0o644, mtime: new Date(), ...fields }).encode(
    header,
  );
  return Buffer.concat([header, body, Buffer.alloc((512 - (body.length % 512)) % 512)]);
}
