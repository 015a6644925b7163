// The driver's and the keeper's page: live, and with colours for the night.
import './live.js';

const night = document.querySelector('#night');
const isDark = matchMedia('(prefers-color-scheme: dark)');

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

document.querySelector('[aria-invalid=true]')?.focus();
