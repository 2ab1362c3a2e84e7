// How long a round is. The settings need these before any question has loaded.
export const ROUND_LENGTH = 10;
export const MOST_QUESTIONS = 500;
