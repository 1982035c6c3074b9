import { formatRounded, formatTime, listOf } from '../../../formats/numbers';
import { evaluate } from '../../../model/evaluate';
import { machineName } from '../../../model/problem';
import { jobsByMachine, type Assignment } from '../../../model/schedule';
import type { Scene } from '../../../state/results';
import { Dialog } from '../../controls/Dialog';
import { ScrollArea } from '../../controls/ScrollArea';

const MAX_LISTED_JOBS = 5_000;

interface Props {
  label: string;
  assignment: Assignment;
  scene: Scene;
  onClose: () => void;
}

/** A Gantt chart as a table. */
export function ScheduleDialog({ label, assignment, scene: { instance, doc }, onClose }: Props) {
  const { loads, idle } = evaluate(instance, assignment);
  const nameOf = (job: number) => `${doc.jobs[job].name} (${formatTime(doc.jobs[job].time)})`;
  return (
    <Dialog wide title={label} onClose={onClose}>
      <ScrollArea label="Jobs by machine" className="max-h-[70dvh]">
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">Machine</th>
              <th scope="col">Load</th>
              <th scope="col">Idle</th>
              <th scope="col" className="w-full pl-5! text-left">
                Jobs
              </th>
            </tr>
          </thead>
          <tbody>
            {jobsByMachine(assignment, instance.machines).map((jobs, machine) => (
              <tr key={machine} className="align-top">
                <th scope="row">{machineName(machine)}</th>
                <td>{formatTime(loads[machine])}</td>
                <td>{formatRounded(idle[machine], 3)}</td>
                <td className="pl-5! text-left whitespace-normal">
                  {listOf(jobs.map(nameOf), Math.ceil(MAX_LISTED_JOBS / instance.machines)) ||
                    'none'}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </ScrollArea>
    </Dialog>
  );
}
