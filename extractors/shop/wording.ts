import { anyOf } from '../../src/text/any-of.js';

/** What shoppers read. */
export const WORDS = {
  buy: anyOf(
    'add (?:item )?to (?:my |shopping )?(?:cart|basket|bag|trolley|order)|buy (?:it )?now|^buy$|order now|pre-?order',
    'in den (?:warenkorb|einkaufswagen)|warenkorb (?:legen|hinzuf)|kaufen',
    'ajouter au (?:panier|sac)|acheter|j.achète',
    '(?:añadir|agregar|adicionar) a(?:l| la|o|l mi)? (?:carr|cesta|bolsa|saco)|comprar',
    'aggiungi al (?:carrello|la borsa)|acquista',
    'in (?:mijn |de |het )?winkel(?:wagen|mand)|bestel',
    'lägg i|\\bköp\\b|læg i|legg i|kjøp|ostoskoriin',
    'do koszyka|do košíku|koupit|kosárba|în coș|in cos|sepete ekle|satın al',
    'в корзину|купить|купити|купи|до кошика|στο καλάθι',
    'カートに|購入|加入购物车|加入購物車|立即购买|장바구니|구매하기|أضف إلى|أضف للسلة|افزودن به سبد|הוסף לסל|thêm vào giỏ|mua ngay|keranjang',
  ),
  /** A control that has a buy button's words or name, and does not buy this product. */
  notBuy: anyOf(
    'gift ?card|wish ?list|registry|similar|alternative|compare|sample|geschenk|gutschein|carte cadeau|merkzettel|お気に入り',
  ),
  /** Just before a former price. */
  former: anyOf(
    '\\b(?:was|rrp|msrp|m\\.?r\\.?p|srp|list(?: price)?|orig(?:inal(?:ly)?)?(?: price)?|retail(?: price)?|compare(?: at)?|value|previous(?:ly)?)\\b\\W*$',
    '(?:uvp|statt|vorher|prix conseillé|au lieu de|ancien prix|pvp|antes|prima|listino|adviesprijs|ord\\. pris|定価|参考価格|通常価格)\\W*$|^de:? ?$',
  ),
  /** Just before an amount that is not the thing's price. */
  before: anyOf(
    '\\b(?:save|saving|savings|discount|rebate|over|above|under|spend|deposit|fee|shipping|delivery|postage|total|subtotal|cashback|earn|worth|off)\\b[^\\d]{0,14}$',
    '(?:payments?|instal+ments?|parcelas|cuotas|rate|fois|mensualités?) (?:of|de|di|à|von)\\W*$|\\d ?x(?: de| sem juros de)?\\W*$|as low as\\W*$|\\+\\s*$|^[-−]\\s*$',
    '(?:sparen|versand|économi[sz]ez?|livraison|dès|éco-?part\\S*|dont|ahorr\\S+|envío|frete|risparmi\\S*|spedizione|verzend\\S*|bespaar|korting|frakt|dostawa|доставка|экономия|送料)[^\\d]{0,12}$',
  ),
  /** Just after one. */
  after: anyOf(
    '^\\W{0,3}(?:\\/|per |pro |par |por |al |a |le |au )\\s*(?:1 ?|100 ?)?(?:mo\\b|mth|month|week|wk|monat|mois|mes\\b|mês|mese|maand|kg|g\\b|l\\b|lb|oz|fl|ml|lit|100|m²|sq|wash|count|sheet)',
    '^\\W{0,3}(?:off\\b|discount|rabatt|de réduction|de remise|de descuento|shipping|delivery|versand|de (?:frais|livraison)|d.achats?|or more|and (?:up|over)|monthly|mtl|sem juros|cashback|gift|voucher|coupon|引き|以上|オフ)',
  ),
  /** Just before the amount of one instalment. */
  instalment: anyOf(
    '(?:monthly|per month|a month|weekly|finance|financing|lease|monatlich|monatsrate|par mois|al mes|per maand|月々|月額)[^\\d]{0,14}$',
  ),
  /** Just after an amount that is for one of several, or for a measure. With no other amount, it is the price. */
  perUnit: anyOf(
    '^\\W{0,3}(?:\\/ ?\\d* ?\\p{L}|(?:per|pro|je|par|por|za|за) \\S|each\\b|ea\\b|apiece|l.unité|cada|あたり)',
  ),
  beforePerUnit: anyOf(
    '(?:unit price|price per \\S+(?: \\S+)?|grundpreis|prix (?:au|par) \\S+|precio por \\S+|あたり)\\W*$',
  ),
  /** Beside a price that not everyone gets. */
  conditional: anyOf(
    'members?\\b|membership|\\bclub|loyalty|\\bvip\\b|\\bprime\\b|nectar|with (?:\\S+ ){0,2}(?:card|code|coupon|app|contract|plan|activation)\\b|subscri|auto.?ship|student',
    'trade.?in|(?:with|after|on) exchange|inzahlung|eintausch|reprise|permuta|inruil|下取り',
    'mitglied|kundenkarte|mit (?:vertrag|gutschein|code)|adhérent|fidélité|abonn|socios?\\b|\\bsoci\\b|\\bleden|medlem|jäsen|会員|회원|по карте',
  ),
  /** Undoes one of those. */
  unconditional: anyOf(
    '\\bnon.?\\p{L}|\\bnot an? |without|\\bno trade|guest|one.?time|\\bohne |nicht.?mitglied|\\bsans |\\bsin |\\bno soci|senza|zonder|非会員|비회원|без ',
  ),
  /** Beside what it costs to send. */
  shipping: anyOf(
    'shipping|delivery|postage|p&p|versand|livraison|frais de port|envío|frete|spedizione|verzend|frakt|dostawa|wysyłka|доставка|送料|배송비',
  ),
  freeShipping: anyOf(
    '^\\W*(?:free (?:\\p{L}+ )?(?:shipping|delivery|postage|p&p)|(?:shipping|delivery):? (?:is )?free|ships free|kostenloser? (?:versand|lieferung)|versandkostenfrei|gratis versand|livraison (?:gratuite|offerte)|env[ií]o gratis|frete grátis|spedizione gratuita|gratis verzending|fri frakt|darmowa dostawa|送料無料|무료 ?배송)\\W*$',
  ),
  /** Makes a word on shipping an offer for larger orders, or for some people. */
  threshold: anyOf('\\b(?:over|above|orders?|spend|from|ab|dès|partir|vanaf|oltre|acima|över|od)\\b|以上|이상|\\d\\+'),
  signIn: anyOf(
    '(?:sign|log) ?in (?:to|required)|please (?:sign|log) ?in|to continue,? (?:please )?(?:sign|log)|melde(?:n sie sich| dich) an|connectez-vous pour|para continuar,? (?:acesse|inicia|ingresa|faça)|accedi per|ログインしてください|ログインが必要',
  ),
  withoutTax: anyOf(
    '\\b(?:before|plus|without|w/o) (?:vat|tax|gst)|(?:vat|tax|gst) excl|(?:exkl|ohne|excl)\\.? ?(?:mwst|ust|moms)|hors taxe|iva (?:esclusa|excluido|no incluido)|sem iva|bez vat|без ндс',
    '\\b(?:ex|exc|excl|excluding)\\b\\.? ?(?:vat|tax|gst|btw|moms)|\\bht\\b|netto|zzgl\\.? mwst|sin iva|bez dph|\\+ ?(?:vat|iva)|税抜|税別|本体価格',
  ),
  withTax: anyOf(
    '\\bwith (?:vat|tax|gst)|(?:vat|tax|gst|taxe) incl|z vat|с ндс',
    '\\b(?:inc|incl|including|inkl)\\b\\.? ?(?:vat|tax|gst|btw|moms|mwst)|\\bttc\\b|brutto|iva incl|con iva|s dph|税込',
  ),
  /** The heading of a part that offers other products. */
  others: anyOf(
    '^(?:related|similar|recommended|replacement|alternative|recently viewed|you (?:may|might) (?:also )?(?:like|be interested)|customers (?:also|who)|people also|frequently bought|more (?:like this|from this)|complete the look|pairs? well)',
    '^(?:das könnte|alternative anzeigen|annonces similaires|también te|anuncios similares|potrebbe|anderen bekeken|podobne|zobacz też|похожие|最近見た|この商品を)',
    '^(?:ähnliche|nachfolge|kunden kauften|produits similaires|vous aimerez|productos relacionados|prodotti correlati|関連商品|おすすめ商品)',
  ),
  onRequest: anyOf(
    '(?:call|contact us|ask) for (?:a |the )?(?:price|pricing|quote)|price (?:on|upon) (?:request|application)',
    'preis auf anfrage|prix sur demande|precio a consultar|prezzo su richiesta|prijs op aanvraag|цена по запросу',
  ),
};

/** What developers write in classes and ids. */
export const NAMES = {
  price: /price|preis|prix|precio|prezzo|preco|prijs|pris|cena|fiyat|amount|cost/,
  current:
    /\b(?:sale|final|current|now|special|actual|offer|promo|our|selling|new|main|discounted|reduced)|price(?:new|now|sale)/,
  former:
    /\b(?:old|was|strike\w*|strikethrough|crossed|through|compare\w*|rrp|msrp|uvp|before|previous|prev|retail|barre|regular|original|standard|list ?price|price list|non sale)\b|oldprice|priceold|wasprice|listprice/,
  struck: /\b(?:old|was|strike\w*|crossed|line through|compare at|barre)\b|oldprice|priceold|wasprice/,
  aside:
    /\b(?:sav(?:e|ing|ings)|instal+ments?|afterpay|klarna|affirm|financ\w*|monthly|shipping|delivery|per unit|unit price|price unit|base price|ecotax|points|warranty|tier\w*|addons?)\b/,
  otherProducts:
    /\b(?:related|recommend\w*|similar|upsell\w*|up sells?|cross ?sell\w*|also|recent\w*|suggest\w*|bought|bestsellers?)\b/,
  elsewhere:
    /\b(?:carousel|accessor\w*|mini ?cart|cart (?:drawer|dropdown|summary|total)|mega ?menu|newsletter|reviews?)\b/,
  cents: /\b(?:cents?|decimals?|fraction\w*|minor|sup)\b/,
  conditional: /\b(?:members?|loyalty|club\w*|vip|subscri\w*|trade in)\b/,
  /** Where a choice of size or colour says which of them is sold out. */
  variants: /\b(?:swatch\w*|sizes?|variants?|variations?|options?|colou?rs?|stores?|pickup)\b/,
  hidden: /\b(?:hidden|hide|d none|modal|popup|template)\b/,
  buy: /add ?to ?(?:cart|basket|bag)|\bbuy\b|\batc\b|addcart/,
};
