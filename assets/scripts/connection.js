// Says at once when the server is gone, and shows why a request made in the background was refused.
const ASK_EVERY_MS = 3000;
const LOST = 'Keine Verbindung zu Bebu. Diese Seite ist nicht mehr aktuell.';
const banner = document.querySelector('.out-of-touch');

function show(text) {
  if (banner.textContent !== text) banner.textContent = text;
  banner.hidden = text === '';
  banner.classList.toggle('lost', text === LOST);
}

async function ask() {
  const answer = await fetch('/health', { signal: AbortSignal.timeout(ASK_EVERY_MS) }).catch(() => undefined);
  if (!answer?.ok) show(LOST);
  else if (banner.textContent === LOST) show('');
}

setInterval(() => document.hidden || ask(), ASK_EVERY_MS);
for (const event of ['online', 'offline', 'visibilitychange']) addEventListener(event, ask);
addEventListener('htmx:sendError', () => show(LOST));
addEventListener('htmx:responseError', ({ detail }) => show(detail.xhr.responseText));
addEventListener('htmx:afterRequest', ({ detail }) => detail.successful && show(''));
addEventListener('htmx:configRequest', ({ detail }) => {
  detail.headers['X-CSRF-Token'] = document.querySelector('meta[name=csrf]').content;
});

document.querySelector('[aria-invalid=true]')?.focus();
