// The order page: leads to the next empty box, and narrows the list of Befehle.
import { fill, followTyping } from './picks.js';

const form = document.querySelector('#order');
const isEmpty = (name) => form.elements[name]?.value.trim() === '';

/** `data-needed` lists what a Befehl must have; alternatives are joined by "|". */
function firstMissing(instruction) {
  const needs = instruction.dataset.needed.split(' ').filter(Boolean);
  const missing = needs.map((need) => need.split('|')).find((names) => names.every(isEmpty));
  return missing && form.elements[missing[0]];
}

function goOnFrom(instruction, { mayPick }) {
  const all = [...form.querySelectorAll('.instruction')];
  const open = all.slice(all.indexOf(instruction)).find(firstMissing);
  const picks = (mayPick || open !== instruction) && open?.querySelector('.picks');
  (picks && picks.selectedIndex < 0 ? picks : open ? firstMissing(open) : form.elements.train).focus();
}

function narrow(search) {
  const fold = (text) => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  for (const button of form.querySelectorAll('[name=choose]')) {
    const fits = (word) => (/^\d/.test(word) ? button.value.startsWith(word) : fold(button.textContent).includes(word));
    button.parentElement.hidden = !words.every(fits);
  }
}

form.querySelectorAll('.picks').forEach(followTyping);
form.addEventListener('input', ({ target }) => target.name === 'search' && narrow(target));

form.addEventListener('keydown', (event) => {
  const instruction = event.target.closest('.instruction');
  if (event.key !== 'Enter') return;
  if (instruction && event.target.matches('input, select')) {
    event.preventDefault();
    goOnFrom(instruction, { mayPick: false });
  } else if (event.target.name === 'train' && !isEmpty('train') && isEmpty('location')) {
    event.preventDefault();
    form.elements.location.focus();
  }
});

form.querySelector('.further')?.addEventListener('toggle', ({ target }) => {
  if (target.open) form.elements.search.focus();
  else form.elements.search.value = '';
});

const start = form.querySelector('[data-start]');
// On a slow line the dispatcher may be ahead of this script.
const picked = document.activeElement.closest('.picks');
if (picked) fill(picked);
if (start && !form.contains(document.activeElement)) goOnFrom(start, { mayPick: true });
