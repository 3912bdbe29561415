import * as quasar from 'quasar';
import { testQuasar } from './suites/index.ts';

testQuasar(quasar, 'quasar');
