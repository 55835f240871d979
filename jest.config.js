import { NATIVE_MODULES } from './__tests__/support/native-modules.js';

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  extensionsToTreatAsEsm: ['.ts', '.cs'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1', ...NATIVE_MODULES },
  transform: { '\\.(ts|cs)$': '<rootDir>/__tests__/support/transform.js' },
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  globalSetup: '<rootDir>/__tests__/support/global-setup.js',
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/after-each.ts'],
  testTimeout: 120_000,
  maxWorkers: '100%',
  // Starting a process takes longer the larger its parent is, and the tests start thousands.
  workerIdleMemoryLimit: '350MB',
};
