import { drawCharts } from './charts.js';
import { listenToForms } from './forms.js';
import { keepFresh } from './refresh.js';

keepFresh();
listenToForms();
drawCharts();
document.querySelector('.sign-in .field input')?.focus();
