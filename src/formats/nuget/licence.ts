import { parseXml, XmlElement } from '@rgrove/parse-xml';
import type { NuGetCache } from './cache.js';
import type { Library } from './restore.js';

/** What a package says of its own licence. */
export interface Licence {
  library: Library;
  /** Labelled facts from its nuspec. */
  facts: [label: string, value: string][];
  texts: { name: string; text: string }[];
}

export function readLicence(library: Library, cache: NuGetCache): Licence {
  const fields = metadataOf(cache.nuspec(library) ?? '');
  const field = (name: string): XmlElement | undefined => fields.find((element) => element.name === name);
  const licence = field('license');
  const file = licence?.attributes['type'] === 'file' ? licence.text.trim() : undefined;
  const facts = Object.entries({
    Authors: field('authors'),
    Copyright: field('copyright'),
    Project: field('projectUrl'),
    // Beside a `license`, the address is only a pointer to NuGet's own page.
    Licence: file ? undefined : (licence ?? field('licenseUrl')),
  }).flatMap(([label, element]): Licence['facts'] =>
    element?.text.trim() ? [[label, element.text.trim()]] : [],
  );
  return { library, facts, texts: cache.licenceTexts(library, file) };
}

/** A notice about other people's code inside a package is not that package's licence. */
export function hasLicenceText({ texts }: Licence): boolean {
  return texts.some(({ name, text }) => text !== '' && !/^(notice|third)/i.test(name));
}

function metadataOf(nuspec: string): XmlElement[] {
  const childrenOf = (parent: XmlElement | null | undefined): XmlElement[] =>
    parent?.children.filter((child) => child instanceof XmlElement) ?? [];
  try {
    return childrenOf(childrenOf(parseXml(nuspec).root).find(({ name }) => name === 'metadata'));
  } catch {
    // The notices then say less, and a package with no text is reported anyway.
    return [];
  }
}
