import { anyOf } from './any-of.js';

/** For each language: how a shop says that a thing cannot be bought, and what it offers in place of the buy button. */
const STOCK: Record<string, [soldOut: string, notifyMe: string]> = {
  English: [
    'out of stock|sold out|(?:currently|temporarily) (?:unavailable|not available)|no longer available|discontinued|not in stock|^unavailable$|^no stock$',
    '(?:notify|e-?mail|alert|tell|text|let) me (?:know )?(?:when|if|once)|notify (?:me$|when)|get notified (?:by email )?when|join (?:the )?wait ?list|(?:back in stock|restock) (?:alert|notification)',
  ],
  German: [
    'ausverkauft|vergriffen|nicht (?:mehr )?(?:verfügbar|lieferbar|vorrätig|auf lager|erhältlich)',
    'benachrichtig\\p{L}* (?:\\p{L}+ ){0,2}(?:wenn|sobald|bei verfüg)|bei verfügbarkeit|benachrichtige mich|mich benachrichtigen',
  ],
  French: [
    'épuisé|rupture de stock|en rupture|indisponible|(?:plus|pas|non) (?:disponible|en stock)|hors stock',
    'prévenez-moi|me prévenir|m.avertir|m.alerter|être (?:alerté|prévenu)',
  ],
  Spanish: [
    'agotad[oa]|sin (?:stock|existencias)|no (?:está )?disponible|fuera de stock|no hay (?:stock|existencias)',
    'av[ií]s[ae]n?me|avisarme|notificarme',
  ],
  Catalan: ['exhaurit|esgotat|sense estoc', 'avisa.m quan'],
  Portuguese: ['esgotad[oa]|indisponível|sem (?:estoque|stock)|fora de (?:estoque|stock)', 'avise-?me|me avise'],
  Italian: ['esaurit[oa]|non (?:più )?disponibile|^terminato$', 'avvisami'],
  Dutch: [
    'uitverkocht|niet (?:meer )?(?:op voorraad|leverbaar|beschikbaar|verkrijgbaar)|geen voorraad',
    'houd mij op de hoogte|mail mij (?:als|wanneer|zodra)',
  ],
  Swedish: ['slutsåld|slut i lager|tillfälligt slut|(?:ej|inte) i lager', 'meddela mig|bevaka produkt'],
  Danish: ['udsolgt|ikke på lager', 'giv mig besked'],
  Norwegian: ['utsolgt|tomt på lager', 'varsle meg|gi meg beskjed'],
  Finnish: ['loppuunmyyty|ei (?:varastossa|saatavilla)|(?:tilapäisesti|varasto|tuote) loppu', 'ilmoita,? kun'],
  Icelandic: ['uppsel[td]|ekki til á lager', 'láta mig vita'],
  Polish: ['niedostępn[yae]|brak (?:w magazynie|towaru|na stanie)|wyprzedan[yae]', 'powiadom (?:mnie|o dostęp)'],
  Czech: ['vyprodáno|není skladem|nedostupné', 'hlídat dostupnost'],
  Slovak: ['vypredané|nie je (?:skladom|na sklade)', 'strážiť dostupnosť'],
  Hungarian: ['elfogyott|nincs (?:készleten|raktáron)', 'értesítést kérek'],
  Romanian: ['stoc epuizat|indisponibil|nu (?:este|e) [iî]n stoc|lips[aă] stoc', 'anun[tțţ][aă]-m[aă]'],
  Croatian: ['rasprodan[oa]?|nema na (?:zalihi|stanju|skladištu)|nije dostupn', 'obav(?:ije|e)sti me'],
  Slovene: ['razprodano|ni na zalogi', 'obvesti(?:te)? me'],
  Bulgarian: ['изчерпан|няма (?:в )?наличност|не е наличен', 'уведоми ме'],
  Russian: [
    'нет в наличии|нет на складе|распродан|товар закончился|снят с (?:продажи|производства)',
    '(?:сообщить|уведомить) о (?:поступлении|наличии)',
  ],
  Ukrainian: ['немає (?:в|у) наявності|розпродано|товар закінчився', 'повідомити про наявність'],
  Lithuanian: ['išparduota|(?:nėra|neturime) sandėlyje', 'pranešti,? kai'],
  Latvian: ['izpārdots|nav (?:noliktavā|pieejams)', 'paziņot,? kad'],
  Estonian: ['läbi müüdud|laost otsas|pole laos', 'teavita mind'],
  Greek: ['εξαντλ[ηή]|μη διαθέσιμο|εκτός αποθέματος', 'ειδοποί?[ηή]σ\\p{L}+ με'],
  Turkish: ['stokta yok|tükendi|stokta (?:bulunmuyor|kalmadı)', 'gelince haber ver'],
  Hebrew: ['אזל (?:מה|ה|ב)מלאי|(?:לא|אין|חסר) במלאי', 'עדכנו אותי'],
  Arabic: ['غير (?:متوفر|متاح)|نف[دذ]ت? (?:الكمية|من المخزون|المخزون)', '(?:أعلمني|أبلغني|نبهني) عند'],
  Persian: ['ناموجود|اتمام موجودی', 'خبرم کن'],
  Hindi: ['स्टॉक में नहीं|स्टॉक ख़?त्म|उपलब्ध नहीं', 'मुझे सूचित करें'],
  Thai: ['สินค้าหมด|หมดสต็อก', 'แจ้งเตือนเมื่อ'],
  Vietnamese: ['hết hàng|ngừng kinh doanh', 'báo (?:cho tôi )?khi có hàng'],
  Indonesian: ['stok (?:habis|kosong)|habis terjual|kehabisan stok|tidak tersedia', 'ingatkan saya|beri ?tahu saya'],
  Japanese: [
    '在庫切れ|在庫なし|在庫がありません|売り?切れ?|品切れ?|完売|販売終了',
    '入荷(?:お知らせ|通知|メール|待ち|リクエスト)',
  ],
  Korean: ['완판|품절|매진|재고 ?없음', '입고 ?알림'],
  Chinese: ['缺[货貨]|售罄|售完|[无無][货貨]|已下架', '到[货貨]通知|貨到通知'],
};

export const SOLD_OUT = anyOf(...Object.values(STOCK).map(([soldOut]) => soldOut));

export const NOTIFY_ME = anyOf(...Object.values(STOCK).map(([, notifyMe]) => notifyMe));

/** "Tell me when the price drops" is no word on stock, nor is "Not available in stores". */
export const NOT_OF_STOCK = anyOf(
  'price|preis|prix|precio|preço|prezzo|sale\\b|in.stores?|pick.?up|collect|filiale|magasin|tienda|deliver|ship',
);
