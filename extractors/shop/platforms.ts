import { compileFields } from '../../src/extract/fields.js';
import type { Page } from '../../src/extract/page.js';
import type { Evidence } from './evidence.js';
import { readStated } from './structured.js';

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
    value: '$.display_price | number',
  },
});

export function platformEvidence(page: Page): Evidence[] {
  const { shopify, shopifyCurrency, stated, wooCommerce } = readPlatforms(page.document, page.context());
  const variants = shopify ?? [];
  const named = variants.find(({ id }) => id === page.url.searchParams.get('variant'));
  const { hundredths } = named ?? variants.find(({ isAvailable }) => isAvailable !== false) ?? variants[0] ?? {};
  const amount =
    typeof hundredths === 'number'
      ? hundredths / 100
      : wooCommerce.length > 0
        ? Math.min(...wooCommerce)
        : readStated(stated, null)?.amount;
  return amount
    ? [
        {
          amount,
          currency: shopifyCurrency,
          source: 'platform',
          key: 'platform',
          weight: named ? 6 : 2,
          label: "The shop software's data",
        },
      ]
    : [];
}
