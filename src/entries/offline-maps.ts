import { install } from '../testing/offline/install.js';

install();
