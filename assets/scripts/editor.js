// Brings the part just worked on into view, and asks before unsaved input is left behind.
const form = document.querySelector('#editor');
const shown = form.querySelector('[data-shown]');
if (shown && !form.querySelector('[aria-invalid=true]')) {
  shown.scrollIntoView({ block: 'center' });
  (shown.querySelector('input:not([type=hidden]), select') ?? shown).focus();
}

let isUnsaved = location.pathname === form.getAttribute('action');
form.addEventListener('input', () => (isUnsaved = true));
form.addEventListener('submit', () => (isUnsaved = false));
addEventListener('beforeunload', (event) => isUnsaved && event.preventDefault());
