import { TRACKING_PARAMETER, withoutTracking } from '../../../src/text/url.js';

const VARIANT_NAMES = /^(variant|(?:variant|variation|sku)_?id|sku)$/i;

/** "#sku=12KG" chooses a variant. "#reviews" and a browser's "#:~:text=" only scroll. */
function fragmentParams({ hash }: URL): [string, string][] {
  const fragment = hash.replace(/^#[/?!]*|:~:.*/g, '');
  return fragment.includes('=')
    ? [...new URLSearchParams(fragment)].filter(([name]) => !TRACKING_PARAMETER.test(name))
    : [];
}

/** All that an address says of which variant it means, before and after its "#". */
export function variantParams(url: URL): URLSearchParams {
  return new URLSearchParams([...fragmentParams(url), ...url.searchParams]);
}

/** The stock number that the fragment asks for by name. A server never sees it, so the page may be another variant's. */
export function skuInFragment(url: URL): string | undefined {
  return fragmentParams(url).find(([name]) => /^sku$/i.test(name))?.[1] || undefined;
}

/** The address with no tracking, and with its fragment only if that can choose a variant. */
export function productAddress(address: URL): URL {
  const url = withoutTracking(address);
  if (fragmentParams(address).length > 0 || /^#\/\d/.test(address.hash)) url.hash = address.hash;
  return url;
}

export function isChosenBy(pageUrl: URL, offerUrl: URL | null, sku: string | null): boolean {
  const asked = variantParams(pageUrl);
  const own = offerUrl ? [...variantParams(offerUrl)] : [];
  if (own.length > 0 && own.every(([name, value]) => asked.get(name) === value)) return true;
  // PrestaShop writes the choices as a path: #/1-size-s/8-colour-white.
  if (/^#\/\d/.test(pageUrl.hash) && offerUrl?.hash === pageUrl.hash) return true;
  const named = skuInFragment(pageUrl)?.toLowerCase();
  const isNamed =
    named !== undefined && (sku?.toLowerCase() === named || sku?.toLowerCase().endsWith(`-${named}`) === true);
  return isNamed || (sku !== null && [...asked.values()].includes(sku));
}

const variantIn = (url: URL): [name: string, value: string] | undefined =>
  [...variantParams(url)].find(([name, value]) => VARIANT_NAMES.test(name) && /^[\w.-]+$/.test(value));

export const namesVariant = (url: URL | null): boolean => url !== null && variantIn(url) !== undefined;

/** The address names a variant of which the page has no trace, apart from echoes of that address. */
export function isVariantUnknown(url: URL, html: string): boolean {
  const [name, value] = variantIn(url) ?? [];
  if (!value) return false;
  const mention = new RegExp(`(?<![a-z\\d]|${name}(?:=|%3D))${value.replaceAll('.', '\\.')}(?![a-z\\d])`, 'i');
  return !mention.test(html);
}
