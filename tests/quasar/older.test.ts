import * as quasar from 'quasar-2.18';
import { testQuasar } from './suites/index.ts';

testQuasar(quasar, 'quasar-2.18');
