// The script that a SCORM package adds to the student's page, ahead of the app. See ui/page.js.
import { connectScorm } from './scorm.js';

Object.assign(window, { kmpLabCourse: connectScorm });
