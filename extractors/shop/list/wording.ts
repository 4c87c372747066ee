import { anyOf } from '../../../src/text/any-of.js';

/** What shoppers read on a page of results. */
export const LIST_WORDS = {
  noResults: anyOf(
    '(?:^|[.,!:] |\\b(?:are|were|found|returned|has|have|yielded) )(?:no|0|zero) (?:\\p{L}+ )?(?:results?|products?|items?|match(?:es)?|listings?|ads|offers)\\b(?! in (?:your|the) (?:cart|basket|bag|wish))',
    '(?:n.t|not) (?:find|match|return|yield) (?:any|what|a match|results)|nothing (?:was )?(?:found|match)',
    'keine (?:\\p{L}+ )?(?:(?:such)?ergebnisse|treffer|produkte|artikel|anzeigen)(?! i[mn] (?:\\p{L}+ )?warenkorb)|nichts gefunden|^0 (?:ergebnisse|treffer)',
    'aucune? (?:résultat|produit|article|annonce)(?! dans (?:votre|le) panier)|^0 résultat|pas de résultat',
    '(?:no (?:se )?(?:han |hemos )?encontr\\p{L}+|no hay|sin|ningún) (?:ningún )?(?:resultado|producto)(?!s? en (?:el|tu|su) carr)|nenhum (?:resultado|produto)(?! no carr)|não encontramos',
    'nessun (?:risultato|prodotto|annuncio)(?! nel carr)|geen (?:zoek)?(?:resultaten|producten)(?! in)|niets gevonden|inga (?:resultat|träffar|produkter)(?! i )|ingen (?:resultater|treff)|ei (?:haku)?tuloksia',
    'brak wyników|nie znaleźliśmy|nie znaleziono|znaleźliśmy 0|žádné (?:výsledky|produkty)|nincs találat|niciun rezultat|sonuç bulunamadı|ничего не найдено|не найдено|не знайдено',
    '見つかりません|該当する(?:商品|結果)[はが](?:あり|ござい)ません|検索結果[はが]?(?:0件|ありません)|검색 ?결과가 없|没有找到|找不到|لا توجد نتائج',
  ),
  /** Beside "no results", it says that the search did not run. A plain "try again" is said after real ones too. */
  fault: anyOf(
    'went wrong|try again later|\\berror\\b[ :]*\\d{3}|an? (?:\\p{L}+ )?error (?:has )?occurred|(?:temporarily|currently) unavailable|service (?:is )?(?:down|unavailable)',
    'be (?:loaded|retrieved)|(?:failed|unable) to (?:load|fetch|connect)|timed out|enable javascript|(?:sign|log) ?in to (?:see|view)',
    'fehler aufgetreten|später (?:noch einmal|erneut)|erreur (?:est survenue|s.est produite)|réessaye[rz] plus tard|(?:producido|ocurrido) un error|de nuevo más tarde',
    'verificato un errore|riprova più tardi|ocorreu um erro|fout opgetreden|エラーが発生|時間をおいて|メンテナンス中',
  ),
  /** A heading over offers that are not the results. */
  filler: anyOf(
    '^(?:popular|trending|best.?sell|top (?:picks|sellers)|featured|sponsored|suggest|inspired by|explore more|more to (?:love|explore)|other (?:customers|people|shoppers)|your (?:browsing|recent))',
    'fewer words|nearby (?:areas|results)|from nearby|outside (?:of )?your|beliebte|zuletzt angesehen|im umkreis|vus récemment|ランキング|おすすめ',
  ),
  /** Such a heading is over links, and the results can follow it. */
  notOverOffers: anyOf('search|categor|keyword|brand|filter|suche|recherche'),
  next: anyOf(
    '^\\W*(?:(?:go to )?(?:the )?next(?: page)?|weiter|nächste(?: seite)?|(?:page )?suivante?|(?:página )?siguiente|próxim[ao](?: página)?|seguinte|successiv[ao]|avanti|volgende(?: pagina)?|nästa|næste|neste|seuraava|następna(?: strona)?|další|következő|sonraki|далее|следующая|наступна|次(?:へ|のページ)?|다음|下一[页頁])\\W*$',
    '^[›>→]$',
  ),
  /** What a card says besides its name. */
  badge: anyOf(
    '^(?:new|sale|on sale|hot|ad|top|pro|best ?seller|sponsored|featured|promoted|exclusive|limited|just in|(?:quick )?(?:view|look|shop|add)(?: \\p{L}+){0,2}|(?:open |view |see )?(?:listing |item |product )?details|more|read more|learn more|compare|select options|choose options|(?:regular|sale|unit|current|original) price|price|from|now|neu|anzeige|nouveau|nuevo|thumbnail|image|photo)\\W*$',
    '^(?:add to|save to|remove from) |out of \\d|\\d stars?|reviews?\\W*$',
  ),
  sponsored: anyOf(
    '^(?:sponsored|promoted|ad|anzeige|gesponsert|sponsorisé|patrocinado|sponsorizzato|wyróżnione|PR|広告)$',
  ),
  bids: anyOf(
    '^\\W*(\\d+) (?:bids?|gebote?|enchères?)\\b',
    '^(?:current|starting|opening) bid|^aktuelles gebot|^現在(?:の?価格)?$',
  ),
};

/** What developers write in classes and ids. */
export const LIST_NAMES = {
  title: /\b(?:title|name|heading|headline)\b/,
  notTitle:
    /\b(?:seller|shop|store|user|vendor|brand|badge|label|category|colou?r|swatch|rating|location|sub ?title)\b/,
  /** Parts of a page that have offers, and are not its results. */
  beside:
    /\b(?:mini ?cart|cart (?:drawer|dropdown|items?)|mega ?menu|sub ?menu|dropdown|predictive|autocomplete|modal|drawer|popup|flyout|footer)\b/,
  slider: /\b(?:carousel|swiper|slick|slider|splide|flickity|owl|glide)\b/,
  filter: /\b(?:facets?|filters?|refine\w*|range)\b/,
};
