import { parseArgs, type ParseArgsConfig } from 'node:util';
import { LAYOUTS } from '../formats/jobs/reading';
import { DEFAULT_METHODS, METHOD_IDS } from '../methods/methods';
import { DEFAULT_SETTINGS } from '../methods/settings';
import { InputError, messageOf } from '../model/inputError';

export const DEFAULT_PORT = 4173;

export const USAGE = `Evenload: workload balancing on identical parallel machines

evenload [--port N] [--host HOST]
  Serves the app, by default on 127.0.0.1:${DEFAULT_PORT}.

evenload solve FILE|- [options]
  Solves a job list (CSV, TSV, text, JSON, .xlsx) or a saved file; - is standard input.

  -m, --machines M       needed unless the file gives it
  --method LIST          any of ${METHOD_IDS.join(',')}
                         (default ${DEFAULT_METHODS.join(',')})
  --wmax WMAX            omega (default), makespan or a number
  --seed N               for rpt and ga (default ${DEFAULT_SETTINGS.seed})
  --time-limit SECONDS   for each of optimal and milp (default ${DEFAULT_SETTINGS.timeLimit})
  --json                 JSON instead of a table

  For a file that can be read in more than one way:
  --column NAME|N        the column of times
  --sheet NAME|N         the sheet of a workbook
  --decimal point|comma  the decimal mark
  --layout LAYOUT        ${Object.keys(LAYOUTS).join(', ')}`;

export function parseFlags<Config extends ParseArgsConfig>(config: Config) {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new InputError(`${messageOf(error).split(/\.\s/)[0]}. See evenload --help.`);
  }
}
