import { countOf } from '../../formats/numbers';
import type { Instance } from '../../model/instance';
import type { Job } from '../../model/problem';
import type { Assignment } from '../../model/schedule';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { AllSchedules, Unlisted, usePatterns } from './AllSchedules';

interface Props {
  instance: Instance;
  jobs: Job[];
  onClose: () => void;
  /** Takes the chosen schedule; the dialog then closes. */
  onUse?: (assignment: Assignment) => void;
}

export default function AllSchedulesDialog({ instance, jobs, onClose, onUse }: Props) {
  const { value: patterns, error } = usePatterns(instance);
  const action = (assignment: Assignment) =>
    onUse && (
      <Button
        look="primary"
        onClick={() => {
          onUse(assignment);
          onClose();
        }}
      >
        Use as my schedule
      </Button>
    );
  return (
    <Dialog wide title="All schedules" onClose={onClose}>
      {patterns ? (
        <>
          <p className="mb-3 text-muted">
            {countOf(patterns.count, 'load pattern')}. Schedules with the same loads count once,
            since no index can tell them apart.
          </p>
          <AllSchedules {...{ instance, jobs, patterns, action }} height={340} />
        </>
      ) : (
        <Unlisted error={error} />
      )}
    </Dialog>
  );
}
