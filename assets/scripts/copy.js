// A button with `data-copy` copies that field. Without HTTPS there is no clipboard, and the text is left selected.
for (const button of document.querySelectorAll('[data-copy]')) {
  button.addEventListener('click', async () => {
    const field = document.getElementById(button.dataset.copy);
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      button.textContent = 'Kopiert';
    } catch {
      button.textContent = 'Mit Strg+C kopieren';
    }
  });
}
