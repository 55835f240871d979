/** Guessing a legacy code page. Notes are public, so no guess is better than a doubtful one. */

/** Shorter text fits too many code pages by chance. */
const FEWEST_CHARACTERS = 8;
const WESTERN_WORD =
  /^(?:[ -~€…‘’“”•–—™©®°±×«»·\u00a0]|(?<=[a-z])[ßàâäçéèêëíîïñóôöúûüáãõåø]|[àâäçéêíîóôöúûüáåÄÖÜÉÅ](?=[a-z])|^à$)*$/i;

/** What ordinary text looks like in each double-byte code page, given its characters' two bytes. */
const DOUBLE_BYTE: Record<
  string,
  (share: (test: (lead: number, trail: number) => boolean) => number) => boolean
> = {
  // Japanese is full of kana, which have rows of their own.
  Shift_JIS: (share) => share((lead) => lead === 0x82 || lead === 0x83) > 0.25,
  'EUC-JP': (share) =>
    share((lead, trail) => (lead === 0xa4 || lead === 0xa5) && trail > 0xa0) > 0.25 &&
    share((_, trail) => trail < 0x80) === 0,
  // Common Chinese characters run on past the rows that Korean uses.
  GB18030: (share) =>
    share((lead, trail) => trail > 0xa0 && (lead < 0xa4 || (lead >= 0xb0 && lead <= 0xd7))) > 0.9 &&
    share((lead) => lead > 0xc8) > 0.15,
  'EUC-KR': (share) => share((lead, trail) => lead >= 0xb0 && lead <= 0xc8 && trail > 0xa0) === 1,
  Big5: (share) =>
    share((lead) => lead >= 0xa1 && lead <= 0xc6) > 0.9 && share((_, trail) => trail < 0x80) > 0.15,
};

export async function guessCodePage(bytes: Buffer): Promise<string | undefined> {
  const words = (bytes.toString('latin1').match(/[^ \t\r\n]+/g) ?? [])
    .filter((word) => /[\x80-\xff]/.test(word))
    .slice(0, 5000);
  if (
    words.every((word) =>
      WESTERN_WORD.test(decodeAs('windows-1252', Buffer.from(word.slice(0, 200), 'latin1'))),
    )
  ) {
    return 'windows-1252';
  }
  const sample = Buffer.from(words.join(' '), 'latin1');
  const pairs = words.flatMap((word) => word.match(/[\x80-\xff][^]/g) ?? []);
  if (pairs.length < FEWEST_CHARACTERS) return undefined;
  const share = (test: (lead: number, trail: number) => boolean): number =>
    pairs.filter((pair) => test(pair.charCodeAt(0), pair.charCodeAt(1))).length / pairs.length;
  const fitting = Object.entries(DOUBLE_BYTE).flatMap(([name, fits]) =>
    fits(share) && !decodeAs(name, bytes).includes('\uFFFD') ? name : [],
  );
  if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : undefined;
  const [best] = (await import('chardet')).analyse(sample);
  return best && /^(windows-1251|KOI8-R)$/.test(best.name) ? best.name : undefined;
}

export function decodeAs(encoding: string, bytes: Buffer): string {
  // Some Node versions read windows-1252 as Latin-1 unless they are streaming.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
