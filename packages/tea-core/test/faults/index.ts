import { requestFaults } from './requests.ts';
import { screenFaults } from './screens.ts';
import { storageFaults } from './storage.ts';

export const faults = [...requestFaults, ...screenFaults, ...storageFaults];
