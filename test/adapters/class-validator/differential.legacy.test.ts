import { agreesWithClassValidator } from './differential.ts';

agreesWithClassValidator();
