// Sends forms without leaving the page, so that a refused one keeps its text and its files.
import { refresh } from './refresh.js';

const TOAST_MS = 8000;

// A form keeps its key until the service has decided, so sending it again can do nothing twice.
const idempotencyKeys = new WeakMap();
let toastTimer;

export function listenToForms() {
  document.addEventListener('click', ({ target }) => {
    target.closest('[data-opens]')?.nextElementSibling.showModal();
    target.closest('[data-closes]')?.closest('dialog').close();
  });
  document.addEventListener('input', ({ target }) => {
    if (target.form?.matches('.form')) reset(target.form);
    else if (target.form) target.form.dataset.edited = 'true';
  });
  document.addEventListener('close', ({ target }) => closed(target.querySelector('form')), true);
  document.addEventListener('submit', event => {
    if (event.target.method !== 'post') return;
    event.preventDefault();
    submit(event.target);
  });
}

async function submit(form) {
  if (form.ariaBusy || form.dataset.stage === 'finished') return;
  const confirmed = form.dataset.stage === 'confirmed';
  if (form.dataset.question && !confirmed) return ask(form);
  form.ariaBusy = 'true';
  form.dataset.stage = 'sent';
  const { done, problem } = await send(form, Boolean(form.dataset.previewed) && !confirmed);
  form.ariaBusy = null;
  // A preview of what has been changed or closed since must not count as read.
  if (done?.preview && form.dataset.stage !== 'sent') return;
  // Closing a dialog does not call its request back, so the answer must still be seen.
  const dialog = form.closest('dialog');
  if (dialog && !dialog.open) dialog.showModal();
  if (done) await succeed(form, done);
  else refuse(form, problem);
}

function ask(form) {
  const typed = name => form.elements.namedItem(name).value.trim() || '(nothing)';
  say(form, 'warning', form.dataset.question.replace(/\{(\w+)}/g, (all, name) => typed(name)));
  form.dataset.stage = 'confirmed';
  submitButton(form).textContent = 'Yes, do it';
  // The second half of a double click must not answer the question that the first half raised.
  form.ariaBusy = 'true';
  setTimeout(() => (form.ariaBusy = null), 400);
}

async function send(form, dryRun) {
  if (!idempotencyKeys.has(form)) idempotencyKeys.set(form, crypto.getRandomValues(new Uint32Array(4)).join('-'));
  try {
    const response = await fetch(form.getAttribute('action'), {
      method: 'POST',
      body: body(form, dryRun),
      headers: {
        'X-CSRF-TOKEN': document.querySelector('meta[name=csrf-token]').content,
        'Idempotency-Key': idempotencyKeys.get(form),
      },
    });
    const reply = await response.json();
    if (response.status < 500 && reply.code !== 'request-in-progress') idempotencyKeys.delete(form);
    if (reply.code === 'idempotency-key-reused') {
      reply.detail = 'The service did receive this form before it was changed. Reload the page to see what it did.';
    }
    return response.ok ? { done: reply } : { problem: reply };
  } catch {
    return { problem: { detail: 'No answer came. Send the form again: no money will move twice.' } };
  }
}

/** An empty input is left out, as it would be from a request to the API. */
function body(form, dryRun) {
  const data = form.querySelector('[type=file]') ? new FormData() : new URLSearchParams();
  for (const [name, value] of new FormData(form)) {
    if (value instanceof File ? value.name : value) data.append(name, value);
  }
  if (dryRun) data.append('dryRun', 'true');
  return data;
}

async function succeed(form, done) {
  if (done.location) return location.assign(done.location);
  const dialog = form.closest('dialog');
  if (done.details.length === 0) {
    dialog?.close();
    toast(done.message);
    return refresh();
  }
  reset(form);
  say(form, done.preview ? 'busy' : 'good', done.message, done.details);
  if (done.preview) {
    form.dataset.stage = 'confirmed';
    submitButton(form).textContent = submitButton(form).dataset.label;
  } else if (dialog) {
    form.dataset.stage = 'finished';
    submitButton(form).hidden = true;
    form.querySelector('[data-closes]').textContent = 'Close';
    form.querySelector('[data-closes]').focus();
  } else {
    form.reset();
    await refresh();
  }
}

function refuse(form, problem) {
  if (!form.matches('.form')) return toast(problem.detail);
  reset(form);
  const input = problem.field && form.elements.namedItem(problem.field);
  const label = input?.closest?.('label')?.querySelector('span')?.textContent;
  // The service names a field as the API spells it, and the reader knows it by its label.
  const named = label && problem.detail.startsWith(`${problem.field} `);
  say(form, 'bad', named ? label + problem.detail.slice(problem.field.length) : problem.detail);
  if (label) {
    input.closest('details')?.setAttribute('open', '');
    input.ariaInvalid = 'true';
    input.focus();
  }
}

function closed(form) {
  const finished = form.dataset.stage === 'finished';
  reset(form);
  if (!form.ariaBusy) form.reset();
  if (finished) refresh();
}

/** Takes back any question, preview or refusal, since what it was about has changed. */
function reset(form) {
  delete form.dataset.stage;
  form.querySelector('.answer').replaceChildren();
  form.querySelectorAll('[aria-invalid]').forEach(input => (input.ariaInvalid = null));
  const button = submitButton(form);
  button.hidden = false;
  button.textContent = form.dataset.previewed ? 'Preview' : button.dataset.label;
  const cancel = form.querySelector('[data-closes]');
  if (cancel) cancel.textContent = 'Cancel';
}

function say(form, tone, message, details = []) {
  const answer = form.querySelector('.answer');
  answer.className = `answer ${tone}`;
  answer.replaceChildren(element('p', message));
  if (details.length === 0) return;
  const list = answer.appendChild(document.createElement('dl'));
  for (const { label, text, secret } of details) {
    list.append(element('dt', label), element('dd', text, secret ? 'code' : ''));
  }
}

function toast(message) {
  const box = document.querySelector('.toast');
  box.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => box.replaceChildren(), TOAST_MS);
}

function element(tag, textContent, className = '') {
  return Object.assign(document.createElement(tag), { textContent, className });
}

function submitButton(form) {
  return form.querySelector('[type=submit]');
}
