/** An error finding, or damage in the store. */
export const FAULTS_FOUND = 1;
export const UNUSABLE_INPUT = 2;
export const FAILURE = 3;
