import { drawCharts } from './charts.js';
import { listenToForms } from './forms.js';
import { keepFresh } from './refresh.js';

keepFresh();
listenToForms();
drawCharts();
for (const current of document.querySelectorAll('nav [aria-current]')) {
  const nav = current.parentElement;
  nav.scrollLeft = current.offsetLeft - (nav.clientWidth - current.clientWidth) / 2;
}
document.querySelector('.door .field input')?.focus();
