import { LayoutGrid } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { Scene } from '../../../state/results';
import { Button } from '../../controls/Button';
import { startByHand } from './startByHand';

const AllSchedulesDialog = lazy(() => import('../../patterns/AllSchedulesDialog'));

export function AllSchedulesButton({ scene: { instance, doc } }: { scene: Scene }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={LayoutGrid} onClick={() => setOpen(true)}>
        All schedules
      </Button>
      <Suspense>
        {open && (
          <AllSchedulesDialog
            instance={instance}
            jobs={doc.jobs}
            onUse={startByHand}
            onClose={() => setOpen(false)}
          />
        )}
      </Suspense>
    </>
  );
}
