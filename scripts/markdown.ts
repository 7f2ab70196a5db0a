import { marked } from 'marked';
import type { Plugin } from 'vite';

/** Lets the app import a page of the manual as its title and its HTML, so that the page has one source and the app needs no parser. */
export const markdown: Plugin = {
  name: 'hilltop:markdown',
  transform(source, id) {
    if (!id.endsWith('.md')) return;
    const [heading, ...body] = marked.lexer(source);
    if (heading?.type !== 'heading') this.error('The page must start with its title.');
    return `export default ${JSON.stringify({ title: heading.text, html: marked.parser(body) })};`;
  },
};
