import { describe, expect, test } from 'vitest';
import { tableEntries } from '../../src/match/title/lexicon.js';
import { spell } from '../../src/match/title/spelling.js';
import { testSearches } from './titles.js';

describe('German', () =>
  testSearches(`
    Canon EOS 90D
    + Canon EOS 90D mit Tasche und zwei Akkus, OVP
    + Canon EOS 90D Kamera, keine Kratzer, nicht defekt
    + Canon 90D ohne Ladegerät, Beschreibung lesen
    - Kameratasche für Canon EOS 90D
    - Canon EOS 90D Displayschutzfolie
    - Canon EOS 90D Bedienungsanleitung
    - Canon EOS 90D nur OVP
    - Canon EOS 90D Leerkarton
    - Canon EOS 90D defekt, für Bastler
    - Suche Canon EOS 90D
  `));

describe('French', () =>
  testSearches(`
    PS5
    + Console PS5 avec 2 manettes et boîte
    + PlayStation 5 très bon état, sans rayures
    - Manette pour PS5
    - Jeu PS5 Astro Bot
    - Boîte vide PS5
    - PS5 en panne, pour pièces
    - Console PS5 HS ne s'allume plus
    - Façade PS5 noire
  `));

describe('Spanish', () =>
  testSearches(`
    iPhone 12
    + iPhone 12 64GB con funda y cargador
    + iPhone 12 batería 88%, sin golpes
    + iPhone 12 azul con caja (leer descripción)
    - Funda iPhone 12
    - Cargador para iPhone 12
    - Pantalla iPhone 12 original
    - Caja vacía iPhone 12
    - iPhone 12 pantalla rota
    - iPhone 12 para piezas, no enciende
    - Compro iPhone 12
  `));

describe('Italian', () =>
  testSearches(`
    GoPro Hero 9
    + GoPro Hero 9 Black con custodia e due batterie
    + GoPro 9 perfettamente funzionante, senza graffi
    - Custodia subacquea per GoPro Hero 9
    - Caricabatterie GoPro Hero 9
    - GoPro Hero 9 solo scatola
    - GoPro Hero 9 non funzionante per ricambi
    - Cerco GoPro Hero 9
  `));

describe('Portuguese', () =>
  testSearches(`
    Kindle Paperwhite
    + Kindle Paperwhite 8GB com capa e cabo
    + Kindle Paperwhite seminovo, sem defeito
    - Capa para Kindle Paperwhite
    - Película Kindle Paperwhite
    - Caixa vazia Kindle Paperwhite
    - Kindle Paperwhite com defeito, não liga
  `));

describe("another language's word in an English title", () =>
  testSearches(`
    Canon SX50
    + Canon PowerShot SX50 HS 12MP

    Han Solo figure
    + Han Solo action figure, box worn
  `));

test('no spelling has two meanings, so that no entry of a table is dead', () => {
  const meanings = new Map();
  const clashes = [];
  for (const [written, { role, name }] of tableEntries()) {
    const { text } = spell(written);
    const meaning = `${role} ${name}`;
    if ((meanings.get(text) ?? meaning) !== meaning) clashes.push(`${written}: ${meanings.get(text)}, ${meaning}`);
    else meanings.set(text, meaning);
  }
  expect(clashes).toEqual([]);
});
