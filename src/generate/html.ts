const STYLES = `
:root { color-scheme: light dark; --page: #fff; --raised: #f3f6fa; --line: #d5dce6; --ink: #1a2330; --accent: #1a5cb8; }
@media (prefers-color-scheme: dark) {
  :root { --page: #1b1f26; --raised: #262c36; --line: #3c4553; --ink: #e9edf3; --accent: #86b7ff; }
}
body { max-width: 62rem; margin: 0 auto; padding: 1rem; font: 15px/1.5 system-ui, sans-serif; }
body { background: var(--page); color: var(--ink); }
a { color: var(--accent); }
h2 { margin-top: 2.5rem; }`;

export const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function htmlDocument(title: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${head}
</head>
<body>
${body}
</body>
</html>
`;
}

/** A page of the site, light or dark as the reader's system is. It asks for no other file. */
export function sitePage(title: string, styles: string, body: string): string {
  const head = `<link rel="icon" href="data:,">\n<style>${STYLES}${styles}</style>`;
  return htmlDocument(title, head, `<main>\n${body}\n</main>`);
}
