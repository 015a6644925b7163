// Completes codes and names in any input with `data-suggest`.
const list = Object.assign(document.createElement('datalist'), { id: 'suggestions' });
document.body.append(list);
let pending;

async function suggest({ target }) {
  const kind = target.dataset?.suggest;
  if (!kind || target.readOnly) return;
  target.setAttribute('list', list.id);
  pending?.abort();
  pending = new AbortController();
  try {
    const answer = await fetch(`/suggestions/${kind}?q=${encodeURIComponent(target.value)}`, {
      signal: pending.signal,
    });
    // The browser hides options that do not hold the typed text, as "Bruckmühl" does not hold "bruckmue".
    const holdsTyped = (text) => text.toLowerCase().includes(target.value.toLowerCase());
    const options = (await answer.json()).map(
      ({ value, label }) => new Option(holdsTyped(`${value} ${label}`) ? label : `${label} (${target.value})`, value),
    );
    list.replaceChildren(...options);
  } catch {
    list.replaceChildren();
  }
}

addEventListener('focusin', suggest);
addEventListener('input', suggest);
