// The order page's lists from the book. A browser's own search in a list would stay on a near miss, such as the
// crossing at 20,773 for "28,7", and tells no script of what it has found.

const fold = (text) => text.toLowerCase().replace(/\s/g, '').replaceAll('.', ',');
const fillsOf = (option) => [...new URLSearchParams(option.value)];

export function fill(picks) {
  for (const [name, value] of new URLSearchParams(picks.value)) picks.form.elements[name].value = value;
}

/** "P 1" is meant before "P 10". */
function optionFor({ options: [...options] }, typed) {
  const begins = options.filter(({ label }) => fold(label).startsWith(fold(typed)));
  return begins.find(({ label }) => fold(label.split('·')[0]) === fold(typed)) ?? begins[0];
}

/** Takes back what the list has filled in, and lets the typing go on in the field that it was about. */
function goOnByHand(picks, typed) {
  const { elements } = picks.form;
  const [chosen] = picks.selectedOptions;
  const [lead] = fillsOf(chosen ?? picks.options[0]).find(([, value]) => value !== '');
  for (const [name] of chosen ? fillsOf(chosen) : []) elements[name].value = '';
  picks.selectedIndex = -1;
  elements[lead].value = typed;
  elements[lead].focus();
}

export function followTyping(picks) {
  let typed = '';
  picks.addEventListener('input', () => fill(picks));
  for (const name of ['blur', 'pointerdown']) picks.addEventListener(name, () => (typed = ''));
  picks.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.startsWith('Arrow')) typed = '';
    if (event.key.length > 1 && event.key !== 'Backspace') return;
    event.preventDefault();
    typed = event.key === 'Backspace' ? typed.slice(0, -1) : (typed + event.key).trimStart();
    if (typed === '') return;
    const option = optionFor(picks, typed);
    if (option) option.selected = true;
    else goOnByHand(picks, typed);
    picks.dispatchEvent(new Event('input', { bubbles: true }));
  });
}
