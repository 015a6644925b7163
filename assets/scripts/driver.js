// The driver's page: its last contact, and its copy for when there is none.
import './phone.js';

const CLOCK = new Intl.DateTimeFormat('de-DE', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Berlin' });

addEventListener('bebu:touch', ({ detail }) => {
  if (detail === 'current') localStorage.setItem('lastTouch', CLOCK.format(Date.now()));
  const shown = document.querySelector('#last-touch');
  shown.textContent = localStorage.getItem('lastTouch') ?? shown.textContent;
});

// The page may have changed while the worker was being installed.
navigator.serviceWorker?.addEventListener('controllerchange', () => fetch('/tf'));
navigator.serviceWorker?.register('/tf/worker.js', { scope: '/tf' });
