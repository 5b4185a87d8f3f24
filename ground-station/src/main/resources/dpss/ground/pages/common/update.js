// Changes the page in place. An element that is replaced loses the focus and any click that has
// begun on it, and a screen reader reads it out again.

export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** Keeps one child for each item, by its key: create(item) makes it, update(child, item) fills it. */
export function updateList(list, items, { key, create, update }) {
  const keys = items.map((item) => String(key(item)));
  const kept = new Map();
  for (const child of [...list.children]) {
    if (keys.includes(child.dataset.key)) {
      kept.set(child.dataset.key, child);
    } else {
      child.remove();
    }
  }
  const focused = document.activeElement;
  items.forEach((item, index) => {
    const child = kept.get(keys[index]) ?? create(item);
    child.dataset.key = keys[index];
    if (list.children[index] !== child) {
      list.insertBefore(child, list.children[index] ?? null);
    }
    update?.(child, item);
  });
  if (focused !== document.activeElement && list.contains(focused)) {
    focused.focus({ preventScroll: true });
  }
}
