import { anyOf } from '../../src/text/any-of.js';

const BID_WORDS = [
  'bids?(?![a-z])',
  'gebote?(?![a-z])',
  'enchères?',
  'offert[ae]\\b',
  'ofertas? de subasta',
  'pujas?\\b',
  'lances?\\b',
  'bod\\b|biedingen',
  'ofert[ay]?$|ofert[ay]? ·',
  '件の入札',
  '次出價',
].join('|');

/** The rows of a card share one class, so only their wording tells them apart. */
export const WORDING = {
  bids: anyOf(`(?:^|· ?)(\\d+) ?(?:${BID_WORDS})`, '^입찰 ?(\\d+)', '^入札(?:件数)?:? ?(\\d+)'),
  shipping: anyOf(
    'shipping|delivery|postage|p&p',
    'versand|lieferung',
    'livraison|expédition',
    'spedizione|consegna',
    'envío|entrega|frete',
    'verzend|levering',
    'wysyłk|przesyłk|dostaw',
    '送料|配送',
    '배송',
    '運費',
  ),
  /** Returns, collection and thresholds use shipping words without being the cost. */
  notShippingCost: anyOf(
    'return|collect|pick ?up|orders? over|coupon',
    'rück|abhol|gutschein',
    'retour|retrait|ophalen',
    'restituzion|ritiro',
    'devoluci|recogida',
    'zwrot',
    '返品|반품',
  ),
  buyNow: anyOf(
    'buy it now|best offer',
    'sofort-kaufen|preisvorschlag',
    'achat immédiat|offre directe',
    'compralo subito|proposta',
    'cómpralo|mejor oferta',
    'nu kopen|kup teraz',
    '今すぐ買う|ベストオファー|즉시 구매',
  ),
  newBadge: /^(new listing|neues angebot|nouvelle annonce|nuova inserzione|anuncio nuevo)/i,
  /** Dated, unlike the "The listing has ended" that live pages keep hidden. */
  endedOn: anyOf('item sold on|listing sold on|bidding ended on|listing was ended by the seller'),
  free: anyOf('free|gratis|grátis|kostenlos|gratuit|darmow|bezpłat|無料|무료|免'),
  offerAccepted: anyOf(
    'offer accepted',
    'preisvorschlag (?:akzeptiert|angenommen)',
    'offre.* acceptée',
    'proposta.* accettata',
    'oferta aceptada',
    'voorstel geaccepteerd',
  ),
  sold: anyOf('sold|verkauft|vendu|vendid|verkocht|sprzedan|販売済み|落札|판매|已售|售出'),
  endedSold: anyOf(
    '^(?:this )?(?:item|listing) sold on',
    '^(?:dieser )?artikel (?:wurde )?(?:am .* )?verkauft',
    '^objet vendu',
    '^oggetto venduto',
    '^artículo vendido',
  ),
  ended: anyOf(
    'bidding (?:has )?ended|listing (?:was|has) ended|listing ended',
    'angebot wurde .*beendet|bieten endete',
    '(?:enchères|vente|annonce) .*terminée',
    'inserzione è (?:stata chiusa|scaduta|terminata)',
    'anuncio .*finaliz',
  ),
  outOfStock: anyOf('out of stock|nicht (?:mehr )?vorrätig|rupture de stock|esaurit|agotado'),
};
