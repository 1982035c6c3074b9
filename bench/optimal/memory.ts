// Solves one instance and prints the process's peak memory. Its argument is a Size, as JSON.
import { compareEvaluations, type Evaluation } from '../../src/model/evaluate';
import { generate, solve } from './shared';

const instance = generate(JSON.parse(process.argv[2]), 1);
const [optimal, ilsa] = [await solve('optimal', instance), await solve('ilsa', instance)];
const order = compareEvaluations(optimal.evaluation as Evaluation, ilsa.evaluation as Evaluation);
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ megabytes, worseThanIlsa: order > 0 }));
