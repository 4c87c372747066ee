import { escapeUTF8 as text } from 'entities';
import type { Email } from '../../model/alert.js';
import type { Change, Report } from '../../model/report.js';
import { webUrl } from '../../text/url.js';
import { availabilityText, changeText, INCOMPLETE, percentText, sectionsOf } from './changes.js';

/** Gmail cuts a message off at about 100 KB. */
const MAX_ROWS = 100;

/** Colours are inline for the clients that drop a style sheet, so the dark ones must override them. */
const DARK = `@media (prefers-color-scheme: dark) {
  body { background: #14213d !important; color: #f1f4f9 !important }
  a { color: #8ec5ff !important }
  .rise { color: #ff8a80 !important }
  .drop { color: #69f0ae !important }
}`;

export function reportEmail(
  whole: Report,
  { title, to, itemUrl }: { title: string; to: string[]; itemUrl?: string },
): Email {
  const ordered = sectionsOf(whole).flatMap(({ changes }) => changes);
  const sections = sectionsOf({ ...whole, changes: ordered.slice(0, MAX_ROWS) });
  const notes = [
    ordered.length > MAX_ROWS && `And ${ordered.length - MAX_ROWS} more.`,
    whole.isIncomplete && INCOMPLETE,
  ].filter((note) => note !== false);
  const plain = sections.map(({ heading, changes }) =>
    [heading, ...changes.map((change) => `- ${change.title}\n  ${changeText(change)}\n  ${change.url}`)].join('\n'),
  );
  const html = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><style>${DARK}</style></head>
<body style="margin:0;padding:16px;background:#ffffff;color:#14213d;font:15px/1.4 system-ui,sans-serif">
<h1 style="font-size:20px">${text(title)}</h1>
${sections.map(({ heading, changes }) => `<h2 style="font-size:16px">${heading}</h2><table role="presentation" cellpadding="6">${changes.map(rowOf).join('\n')}</table>`).join('\n')}
${notes.map((note) => `<p>${note}</p>`).join('')}${itemUrl ? `<p>${link(itemUrl, 'Open in Veola')}</p>` : ''}
</body>
</html>`;
  return {
    channel: 'email',
    to,
    title,
    message: [...plain, ...notes, ...(itemUrl ? [itemUrl] : [])].join('\n\n'),
    html,
    click: itemUrl,
  };
}

function link(address: string, label: string): string {
  const url = webUrl(address);
  return url ? `<a href="${text(url.href)}" style="color:#0b57d0">${text(label)}</a>` : text(label);
}

function rowOf({ title, url, imageUrl, before, after, percent }: Change): string {
  const image = webUrl(imageUrl);
  const now = after && text(availabilityText(after));
  const look =
    percent !== null && percent > 0 ? 'class="rise" style="color:#c62828"' : 'class="drop" style="color:#1b7f3b"';
  const prices = [
    before && text(availabilityText(before)),
    percent === null ? now && `<b>${now}</b>` : `<b ${look}>${now} (${percentText(percent)})</b>`,
  ];
  return `<tr><td width="64">${image ? `<img src="${text(image.href)}" width="64" alt="">` : ''}</td><td>${link(url, title)}<br>${prices.filter(Boolean).join(' → ')}</td></tr>`;
}
