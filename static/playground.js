const form = document.getElementById('playground');
const frame = document.getElementById('copy');
const suggestion = document.getElementById('suggestion');

/** Names with long runs of digits or hashes change with each build of a site. */
const isStable = (name) => !/\d{3}|__[0-9a-f]{5}|^(css|sc|jsx)-/i.test(name);

function describe(element) {
  const marker = ['data-testid', 'itemprop'].find((name) => element.hasAttribute(name));
  if (marker) return `[${marker}=${JSON.stringify(element.getAttribute(marker))}]`;
  const classes = [...element.classList].filter(isStable).slice(0, 2);
  if (classes.length > 0) return element.localName + classes.map((name) => `.${CSS.escape(name)}`).join('');
  return element.id && isStable(element.id) ? `${element.localName}#${CSS.escape(element.id)}` : element.localName;
}

/** A bare tag says little, so it is placed under its nearest ancestor that has a name. */
function selectorFor(element) {
  const own = describe(element);
  if (own !== element.localName) return own;
  let ancestor = element.parentElement;
  while (ancestor && describe(ancestor) === ancestor.localName) ancestor = ancestor.parentElement;
  return ancestor ? `${describe(ancestor)} ${own}` : own;
}

let marked = [];

function suggest(event) {
  event.preventDefault();
  const selector = selectorFor(event.target);
  for (const element of marked) element.style.outline = '';
  marked = [...frame.contentDocument.querySelectorAll(selector)];
  for (const element of marked) element.style.outline = '2px solid #e84040';
  const code = Object.assign(document.createElement('code'), { textContent: selector });
  suggestion.replaceChildren(code, ` matches ${marked.length}`);
}

// The copy runs no script of its own. This listener belongs to the dashboard's page.
frame.addEventListener('load', () => frame.contentDocument?.addEventListener('click', suggest));

document.addEventListener('htmx:afterSwap', ({ detail }) => {
  const copy = document.querySelector('[data-copy]')?.dataset.copy;
  const isRefreshed = detail.requestConfig.elt.name === 'refresh';
  if (copy && (isRefreshed || frame.getAttribute('src') !== copy)) Object.assign(frame, { src: copy, hidden: false });
});

// Half a word from an IME is not an edit yet, and half an address must not be fetched.
const edited = () => form.elements.url.value && form.dispatchEvent(new Event('edited'));
form.elements.recipe.addEventListener('input', ({ isComposing }) => isComposing || edited());
form.elements.recipe.addEventListener('compositionend', edited);
form.elements.url.addEventListener('change', edited);
