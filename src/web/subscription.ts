import { renderSVG } from 'uqr';
import type { NtfyServer } from '../model/settings.js';

/** The link that subscribes the ntfy app on Android to the default topic, and its QR code as an image's address. */
export function subscription({ publicUrl, defaultTopic }: NtfyServer): { link: string; qrCode: string } {
  const { protocol, host } = new URL(publicUrl);
  const link = `ntfy://${host}/${defaultTopic}${protocol === 'http:' ? '?secure=false' : ''}`;
  return { link, qrCode: `data:image/svg+xml,${encodeURIComponent(renderSVG(link, { border: 3, pixelSize: 1 }))}` };
}
