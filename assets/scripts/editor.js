// Brings the part just worked on into view, and asks before unsaved input is left behind.
const form = document.querySelector('#editor');
const shown = form.querySelector('[data-shown]');
if (shown && !form.querySelector('[aria-invalid=true]')) {
  shown.scrollIntoView({ block: 'center' });
  const controls = [...shown.querySelectorAll('input:not([type=hidden]), select, textarea')];
  const empty = controls.filter(({ value }) => !value);
  // An entry that Bebu has begun lacks its text before all else.
  const text = controls[0]?.value ? empty.find((control) => control.matches('textarea')) : undefined;
  (text ?? empty[0] ?? controls[0] ?? shown).focus();
}

let isUnsaved = location.pathname === form.getAttribute('action');
form.addEventListener('input', () => (isUnsaved = true));
form.addEventListener('submit', () => (isUnsaved = false));
addEventListener('beforeunload', (event) => isUnsaved && event.preventDefault());
