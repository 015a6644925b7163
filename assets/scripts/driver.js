// The driver's page: its colours for the night, its last contact, and its copy for when there is none.
import './live.js';

const night = document.querySelector('#night');
const isDark = matchMedia('(prefers-color-scheme: dark)');
const CLOCK = new Intl.DateTimeFormat('de-DE', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Berlin' });

function paint() {
  const isNight = JSON.parse(localStorage.getItem('night')) ?? isDark.matches;
  document.body.classList.toggle('night', isNight);
  night.setAttribute('aria-pressed', isNight);
}

night.hidden = false;
night.addEventListener('click', () => {
  localStorage.setItem('night', !document.body.classList.contains('night'));
  paint();
});
isDark.addEventListener('change', paint);
paint();

addEventListener('bebu:touch', ({ detail }) => {
  if (detail === 'current') localStorage.setItem('lastTouch', CLOCK.format(Date.now()));
  const shown = document.querySelector('#last-touch');
  shown.textContent = localStorage.getItem('lastTouch') ?? shown.textContent;
});

// The page may have changed while the worker was being installed.
navigator.serviceWorker?.addEventListener('controllerchange', () => fetch('/tf'));
navigator.serviceWorker?.register('/tf/worker.js', { scope: '/tf' });

document.querySelector('[aria-invalid=true]')?.focus();
