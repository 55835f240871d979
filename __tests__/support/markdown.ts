import { marked } from 'marked';

/** What a reader sees: the tags and links that Markdown renders to, by an independent renderer. */
export function rendered(markdown) {
  const html = marked.parse(markdown, { gfm: true });
  const visible = html.replace(/<!--[^]*?(-->|$)/g, '');
  const tags = [...new Set([...visible.matchAll(/<(\w+)/g)].map((match) => match[1]))];
  return { html: visible, tags, links: [...visible.matchAll(/href="([^"]*)"/g)].map((match) => match[1]) };
}
