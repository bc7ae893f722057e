import { posix } from 'node:path';

/** Changes the prose of a Markdown text, and leaves its blocks of code alone. */
export const inProse = (markdown, change) =>
  markdown
    .split(/(^```[^]*?^```)/m)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join('');

/** The anchor that GitHub gives a heading. */
export const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

/** Where a link in a package's README leads from that package's page; undefined if the site lacks the file. */
function addressOnSite(address, name) {
  if (/^\w+:/.test(address)) return address;
  const [path, anchor] = address.split('#');
  const file = posix.join('packages', name, path);
  const sibling = /^packages\/([^/]+)(\/|\/README\.md)?$/.exec(file)?.[1];
  if (sibling) return `./${sibling}.md${anchor ? `#readme-${anchor}` : ''}`;
  if (file.startsWith('apps/docs/')) return posix.relative('apps/docs/api', file) + (anchor ? `#${anchor}` : '');
}

/** A package's README as the opening section of its page. Its anchors get a prefix, to keep clear of the exports'. */
export function readmeSection(readme, name) {
  return inProse(readme.replace(/^# .*/, ''), (prose) =>
    prose
      .replace(/^(#+) (.*)/gm, (_, level, heading) => `${level}# ${heading} {#readme-${slugOf(heading)}}`)
      .replace(/\[([^\]]*)\]\(([^)\s]*)\)/g, (_, text, address) => {
        const target = addressOnSite(address, name);
        return target ? `[${text}](${target})` : text;
      }),
  ).trim();
}
