// Fetches the page again and swaps in the parts that changed, leaving alone any that is in use.
import { drawCharts } from './charts.js';

const INTERVAL_MS = 3000;
const TIMEOUT_MS = 20000;
const FOCUSABLE = 'a[href], button, [tabindex]';

// Each part's markup as the server sent it, since charts and forms change it afterwards.
const served = new WeakMap();
let freshAt = new Date();
let newest = 0;

export function keepFresh() {
  document.querySelectorAll('[data-part], .block').forEach(part => served.set(part, part.outerHTML));
  document.addEventListener('click', followInPlace);
  addEventListener('popstate', () => refresh());
  setTimeout(poll, INTERVAL_MS);
}

/** A tab in the background keeps polling, so that its title counts what needs attention. */
async function poll() {
  if (document.body.dataset.live) await refresh({ gently: true });
  setTimeout(poll, document.hidden ? 10 * INTERVAL_MS : INTERVAL_MS);
}

/** Sorts or pages a table without losing the place on the page, or the focus. */
function followInPlace(event) {
  const link = event.target.closest('a[data-in-place][href]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, '', link.href);
  refresh();
}

/** If it is done gently, nothing moves under the pointer. */
export async function refresh({ gently = false } = {}) {
  const turn = ++newest;
  const warning = document.querySelector('.stale');
  try {
    const response = await fetch(location.href, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.redirected) return location.reload();
    if (!response.ok) throw new Error(response.statusText);
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    if (turn === newest) adopt(page, gently);
    freshAt = new Date();
    warning.hidden = true;
  } catch {
    const time = freshAt.toISOString().slice(11, 19);
    warning.textContent = `The service does not answer. This page is as it was at ${time} UTC.`;
    warning.hidden = false;
  }
}

function adopt(page, gently) {
  document.title = page.title;
  document.body.dataset.live = page.body.dataset.live ?? '';
  const token = 'meta[name=csrf-token]';
  document.querySelector(token).content = page.querySelector(token).content;
  for (const part of page.querySelectorAll('[data-part]')) {
    swap(document.getElementById(part.id), part, gently);
  }
  const list = document.getElementById('blocks');
  const old = [...list.children];
  const fresh = [...page.querySelectorAll('.block')];
  fresh.forEach((block, i) => swap(old[i] ?? list.appendChild(document.createElement('div')), block, gently));
  old.slice(fresh.length).forEach(block => block.remove());
  drawCharts();
}

function swap(old, part, gently) {
  if (!old || served.get(old) === part.outerHTML || old.querySelector('dialog[open], [aria-busy], .open-form')) return;
  if (gently && old.querySelector('.plot:hover, .plot:focus-visible, .filters:focus-within, .filters[data-edited]')) return;
  const focused = old.contains(document.activeElement) ? document.activeElement : null;
  const scrolled = [...old.querySelectorAll('.scroll')].map(box => box.scrollLeft);
  served.set(part, part.outerHTML);
  old.replaceWith(part);
  part.querySelectorAll('.scroll').forEach((box, i) => (box.scrollLeft = scrolled[i] ?? 0));
  if (focused) refocus(focused, part);
}

/** Never by position: a row that has gone must not hand the focus to another row's button. */
function refocus(former, part) {
  const identity = control => `${control.dataset.opens ?? ''} ${control.textContent.trim()}`;
  const same = [...part.querySelectorAll(FOCUSABLE)].find(control => identity(control) === identity(former));
  if (!same) part.tabIndex = -1;
  (same ?? part).focus({ preventScroll: true });
}
