import { compileFields } from '../../../src/extract/fields.js';
import { isJsonObject } from '../../../src/extract/json.js';
import type { Page } from '../../../src/extract/page.js';
import { readStated } from '../stated.js';
import type { Evidence } from './evidence.js';
import { variantParams } from './variant.js';
import { WEIGHTS } from './weights.js';

const VARIANTS = {
  each: '$.variants',
  fields: { id: '$.id | text', hundredths: '$.price', isAvailable: '$.available | boolean' },
} as const;

/** Where the common shop platforms keep the product's own data, whatever the theme. */
const readPlatforms = compileFields({
  shopify: [
    { in: 'script[data-product-json], script[id^="ProductJson"] | json', value: VARIANTS },
    {
      in: 'script:contains("ShopifyAnalytics.meta") | raw | match:"var meta = (\\{.*\\});" | json:product',
      value: VARIANTS,
    },
  ],
  shopifyCurrency: 'script:contains("Shopify.currency") | raw | match:\'Shopify.currency = \\{"active":"([A-Z]{3})"\'',
  stated: [
    '.product-info-main [data-price-type="finalPrice"]@data-price-amount',
    '#product-details@data-product | json:price_amount | text',
    'script:contains("BCData") | raw | match:\'"(?:with_tax|without_tax)":\\{[^}]*"value":([\\d.]+)\'',
    'script#__NEXT_DATA__ | json:props.pageProps.product.price | text',
  ],
  wooCommerce: {
    each: 'form.variations_form@data-product_variations | nth:0 | json',
    fields: { amount: '$.display_price | number', attributes: '$.attributes', inStock: '$.is_in_stock | boolean' },
  },
});

interface Variant {
  amount: number | null;
  inStock: boolean | null;
  isNamed: boolean;
}

/** WooCommerce puts the chosen attributes in the address. A variation's blank one stands for any value. */
function isNamedBy(searchParams: URLSearchParams, attributes: unknown): boolean {
  const asked = Object.entries(isJsonObject(attributes) ? attributes : {}).filter(([name]) => searchParams.has(name));
  return asked.length > 0 && asked.every(([name, value]) => !value || value === searchParams.get(name));
}

export function platformEvidence(page: Page): Evidence[] {
  const { shopify, shopifyCurrency, stated, wooCommerce } = readPlatforms(page.document, page.context());
  const asked = variantParams(page.url);
  const variants: Variant[] = [
    ...(shopify ?? []).map(({ id, hundredths, isAvailable }) => ({
      amount: typeof hundredths === 'number' ? hundredths / 100 : null,
      inStock: isAvailable,
      isNamed: id !== null && id === asked.get('variant'),
    })),
    ...wooCommerce
      .map(({ attributes, ...variation }) => ({ ...variation, isNamed: isNamedBy(asked, attributes) }))
      .sort((a, b) => (a.amount ?? Infinity) - (b.amount ?? Infinity)),
  ];
  const named = variants.find(({ isNamed }) => isNamed);
  const shown = named ?? variants.find(({ inStock }) => inStock !== false) ?? variants[0];
  const price = shown?.amount ? { amount: shown.amount } : readStated(stated, null);
  if (!price) return [];
  const counted = named ? [named] : variants.filter(({ inStock }) => inStock !== false);
  const amounts = new Set(counted.map(({ amount }) => amount));
  const rivals = variants.flatMap(({ amount }) =>
    amount === null || amounts.size === 0 || amounts.has(amount) ? [] : amount,
  );
  return [
    {
      ...price,
      currency: shopifyCurrency,
      source: 'platform',
      key: 'platform',
      label: "The shop software's data",
      rivals,
      variant: named ? 'named' : shopify?.length ? 'lacking' : undefined,
      ...(named
        ? { weight: WEIGHTS.stated.namedVariant, inStock: named.inStock }
        : { weight: WEIGHTS.stated.platform }),
    },
  ];
}
