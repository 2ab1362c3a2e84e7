// What compilers call the student's code, and the calls that follow it.
export const STUDENT_FILE = 'your-code';
export const CALL_FILE = 'kmp-lab-call';
