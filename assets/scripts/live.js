// Keeps every `[data-live]` of a page as the server has it, and marks the page when it cannot.
import { morph } from './morph.js';

const SILENCE_MS = 3500;
/** For what comes with time or with a new edition, and not from a desk. `data-lasts` may shorten it. */
const REFETCH_MS = 30_000;
/** A browser opens six connections to a host. Further windows ask twice a second and keep none. */
const LASTING_CONNECTIONS = 3;

const status = document.querySelector('[data-events]');
let [source, announced, shown] = [];
let [heardAt, fetchedAt, currentAt] = [Date.now(), 0, Date.now()];
let isFetching = false;
let giveUpPlace = () => undefined;

function mark(touch) {
  status.dataset.touch = touch;
  if (touch === 'current') currentAt = Date.now();
  dispatchEvent(new CustomEvent('bebu:touch', { detail: touch }));
}

function lastsMs() {
  return Math.min(REFETCH_MS, document.querySelector('[data-lasts]')?.dataset.lasts ?? REFETCH_MS);
}

function failed({ status: code }) {
  // What no longer exists, or whose link has lapsed, must leave the screen.
  if (code === 404) location.replace(status.dataset.page);
  mark([401, 403].includes(code) ? 'refused' : 'lost');
}

/** A browser does not say why a stream was turned down. */
async function askWhy({ target }) {
  if (target.readyState !== EventSource.CLOSED) return;
  const answer = await fetch(status.dataset.page, { method: 'HEAD' }).catch(() => undefined);
  if (answer && !answer.ok) failed(answer);
}

async function catchUp() {
  if (isFetching) return;
  if (shown === announced && Date.now() - fetchedAt < lastsMs()) return mark('current');
  const wanted = announced;
  isFetching = true;
  try {
    const answer = await fetch(status.dataset.page, { signal: AbortSignal.timeout(10_000) });
    if (!answer.ok) return failed(answer);
    const fresh = new DOMParser().parseFromString(await answer.text(), 'text/html');
    for (const region of document.querySelectorAll('[data-live]')) morph(region, fresh.getElementById(region.id));
    [shown, fetchedAt] = [wanted, Date.now()];
  } catch {
    return mark('lost');
  } finally {
    isFetching = false;
  }
  if (shown === announced) mark('current');
  else await catchUp();
}

async function takePlace() {
  for (let place = 0; navigator.locks && place < LASTING_CONNECTIONS; place++) {
    const release = await new Promise((resolve) => {
      const hold = (lock) => (lock ? new Promise((done) => resolve(done)) : resolve());
      navigator.locks.request(`bebu-live-${place}`, { ifAvailable: true }, hold).catch(() => resolve());
    });
    if (release) return release;
  }
}

function hangUp() {
  source?.close();
  giveUpPlace();
}

async function connect() {
  heardAt = Date.now();
  hangUp();
  if (document.hidden) return;
  const release = await takePlace();
  hangUp();
  giveUpPlace = release ?? giveUpPlace;
  source = new EventSource(status.dataset.events + (release ? '' : '?once'));
  source.addEventListener('message', ({ data }) => {
    [announced, heardAt] = [data, Date.now()];
    catchUp();
  });
  source.addEventListener('error', askWhy);
  source.addEventListener('refused', () => mark('refused'));
}

function watch() {
  if (Date.now() - currentAt > SILENCE_MS && ['current', 'unsure'].includes(status.dataset.touch)) mark('lost');
  if (Date.now() - heardAt > SILENCE_MS) connect();
}

if (status) {
  setInterval(watch, 500);
  addEventListener('offline', () => mark('lost'));
  addEventListener('pagehide', hangUp);
  addEventListener('pageshow', ({ persisted }) => persisted && connect());
  for (const event of ['online', 'visibilitychange']) addEventListener(event, connect);
  connect();
}
