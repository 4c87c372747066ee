const toast = document.getElementById('toast');
let toastTimer;

function complain(text) {
  toast.textContent = text;
  toast.showPopover();
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.hidePopover(), 8000);
}

function enhance(root) {
  for (const input of root.querySelectorAll('[data-browser-zone]')) {
    input.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
  }
  const canvas = root.querySelector('canvas[data-chart]');
  if (canvas) import('./price-chart.js').then(({ drawChart }) => drawChart(canvas));
  root.querySelector('[aria-invalid]')?.focus();
}

enhance(document);
document.addEventListener('htmx:load', ({ target }) => target !== document.body && enhance(target));

document.addEventListener('htmx:responseError', ({ detail: { xhr } }) => {
  const isOurs = xhr.getResponseHeader('content-type')?.startsWith('text/plain');
  complain(isOurs ? xhr.responseText : `The server answered ${xhr.status}.`);
});
document.addEventListener('htmx:sendError', () => complain('Veola cannot be reached.'));

document.addEventListener('htmx:afterRequest', ({ detail: { elt, successful } }) => {
  if (!successful || !elt.dataset.opens) return;
  const panel = document.getElementById(elt.dataset.opens);
  panel.showModal();
  panel.querySelector('[autofocus]')?.focus();
});

document.addEventListener('click', ({ target }) => {
  const toggle = target.closest('[data-toggle]');
  toggle?.setAttribute('aria-expanded', toggle.getAttribute('aria-expanded') !== 'true');
});

// A shop can remove a picture or refuse to serve it here. The empty frame looks better than a broken icon.
document.addEventListener('error', ({ target }) => target.matches?.('.picture img') && target.remove(), true);

if (document.getElementById('playground')) import('./playground.js');
