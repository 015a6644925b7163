// Brings a part of the page up to date in place, so that focus, typed text and a button under the finger stay.

/** Two nodes are the same thing if they have the same id, or else the same kind and purpose and turn among those. */
function keyed(parent) {
  const seen = new Map();
  return new Map(
    [...parent.childNodes].map((node) => {
      const kind = [node.nodeName, ...['id', 'action', 'name'].map((name) => node.getAttribute?.(name))].join();
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      return [`${kind} ${seen.get(kind)}`, node];
    }),
  );
}

function copyAttributes(element, fresh) {
  // A form keeps its key, so that sending it twice still has one effect.
  if (element.getAttribute('name') === '_key') return;
  for (const name of new Set([...element.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (name === 'open') continue;
    if (!fresh.hasAttribute(name)) element.removeAttribute(name);
    else if (element.getAttribute(name) !== fresh.getAttribute(name))
      element.setAttribute(name, fresh.getAttribute(name));
  }
}

export function morph(node, fresh) {
  // What the user is correcting stays as the refusal left it.
  if (node.matches('.field')) return;
  copyAttributes(node, fresh);
  const [had, wanted] = [keyed(node), keyed(fresh)];
  for (const [key, child] of had) if (!wanted.has(key) || !(child instanceof Element)) child.remove();
  let next = node.firstChild;
  for (const [key, child] of wanted) {
    const kept = child instanceof Element ? had.get(key) : undefined;
    if (kept) morph(kept, child);
    if (kept && kept === next) next = next.nextSibling;
    else node.insertBefore(kept ?? child, next);
  }
}
