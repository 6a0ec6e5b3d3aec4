import type { School } from '@shared/model/school';
import type { Handout } from '@shared/printing/handout';
import { subjectColours } from '@shared/views/colours';
import { escapeHtml } from './markup';

/** A subject's colours are those of the class `subject-n`. */
export function subjectNumbers({ courses }: School): Map<string, number> {
  return new Map([...new Set(courses.map(({ subject }) => subject))].map((name, at) => [name, at]));
}

/** The subjects' colours, and the logo, which is thus held once however many pages show it. */
function ownStyle({ index: { school }, options }: Handout): string {
  const colourOf = subjectColours(school);
  const colours = [...subjectNumbers(school)].map(
    ([name, at]) =>
      `.subject-${at} { --fill: ${colourOf(name).fill}; --edge: ${colourOf(name).edge}; }\n`,
  );
  const logo = `.logo { background: url(${options.logo}) center / contain no-repeat;${options.colour ? '' : ' filter: grayscale(1);'} }\n`;
  return (options.colour ? colours.join('') : '') + (options.logo ? logo : '');
}

/** It runs no script and needs no other file. */
export function documentHtml(title: string, style: string, body: string, handout: Handout): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${style}${ownStyle(handout)}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
