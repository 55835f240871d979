/** An address or a Git remote as a URL fit to publish: no user name, token or query. A local path gives undefined. */
export function publicUrl(remote: string | undefined): string | undefined {
  const scp = /^(?:[^@/]+@)?([\w.-]{2,}):(?!\/\/)(.+)$/.exec(remote ?? '');
  const address = scp ? `ssh://${scp[1]}/${scp[2]}` : (remote ?? '').replace(/^git\+/, '');
  if (!URL.canParse(address)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(address);
  if (protocol === 'ssh:' || protocol === 'git:') return `https://${hostname}${pathname}`;
  return protocol === 'https:' || protocol === 'http:' ? `${protocol}//${host}${pathname}` : undefined;
}
