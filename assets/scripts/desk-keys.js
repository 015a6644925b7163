// A key goes to whatever names it in aria-keyshortcuts, unless one is typing. Of several, it goes to the next.
const isField = (element) => element.matches('input, select, textarea');
const holdsText = (form) =>
  [...form.querySelectorAll('input:not([type=hidden], [type=checkbox]), textarea')].some(({ value }) => value !== '');

/** In a form, only Escape counts, and the letter that leads to a field for digits. */
function isShortcut(target, key, named) {
  if (!isField(target) && !target.closest('#order')) return true;
  if (key !== 'Escape') return target.inputMode === 'numeric' && named.includes(target);
  // It takes a second Escape to leave something typed behind.
  if (!target.form || !holdsText(target.form)) return true;
  target.blur();
  return false;
}

addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || !event.key) return;
  if (document.querySelector(':popover-open')) return;
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const named = [...document.querySelectorAll(`[aria-keyshortcuts="${CSS.escape(key)}"]`)];
  if (named.length === 0 || !isShortcut(event.target, key, named)) return;
  event.preventDefault();
  const next = named[(named.indexOf(event.target) + 1) % named.length];
  if (isField(next)) next.focus();
  else next.click();
});
