// Keeps the driver's page as it was last fetched, and shows that copy when Bebu does not answer.
const CACHE = 'bebu-driver';
const PAGE = '/tf';
const PARTS = ['/assets/bebu.css', ...['driver', 'phone', 'live', 'morph'].map((name) => `/assets/scripts/${name}.js`)];
const PATIENCE_MS = 4000;

async function fetchAndKeep(request, path) {
  const answer = await fetch(request);
  if (answer.status >= 500) throw new Error(`Bebu answered ${answer.status}.`);
  if (answer.ok) await (await caches.open(CACHE)).put(path, answer.clone());
  return answer;
}

async function freshOrKept(request, path) {
  const fresh = fetchAndKeep(request, path);
  const kept = await caches.match(path, { cacheName: CACHE });
  if (!kept) return fresh;
  return Promise.race([fresh.catch(() => kept), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}

addEventListener('install', (event) => {
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll([PAGE, ...PARTS]).then(() => skipWaiting())));
});

addEventListener('activate', (event) => event.waitUntil(clients.claim()));

addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  const isShown = request.mode === 'navigate';
  if (request.method !== 'GET') {
    // A tap without a connection must not take the order off the screen.
    if (isShown) event.respondWith(fetch(request).catch(() => Response.redirect(PAGE, 303)));
  } else if (pathname === PAGE && !isShown) {
    // The page is asking whether it is current, which the copy cannot tell.
    event.respondWith(fetchAndKeep(request, PAGE));
  } else if (pathname === PAGE || pathname.startsWith('/assets/')) {
    event.respondWith(freshOrKept(request, pathname));
  }
});
