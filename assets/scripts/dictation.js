// Keeps the dispatcher's place in the exchange.
const lines = [...document.querySelectorAll('#script li')];
let current = 0;

function mark(index) {
  current = Math.max(0, Math.min(lines.length - 1, index));
  for (const [at, line] of lines.entries()) line.ariaCurrent = at === current ? 'step' : null;
}

addEventListener('keydown', (event) => {
  // The space bar, with which one pages on, would otherwise press the focused "Richtig".
  const isPaging = event.key === ' ' && event.target.matches('body, [autofocus]:not(input)');
  const step = isPaging ? 1 : { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || lines.length === 0) return;
  event.preventDefault();
  mark(current + step);
  lines[current].scrollIntoView({ block: 'center' });
});
for (const [at, line] of lines.entries()) line.addEventListener('click', () => mark(at));
mark(0);

// An Enter that is held down must not say "Richtig" on the page that it has just opened.
addEventListener('keydown', (event) => event.key === 'Enter' && event.repeat && event.preventDefault());
