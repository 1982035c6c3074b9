import { Archive, Download, Share2 } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { showDialog, useFileDialog } from '../../state/saved/dialog';
import { Button } from '../controls/Button';

const ACTIONS = [
  { id: 'saved', label: 'Saved', icon: Archive, Body: lazy(() => import('./saved/SavedDialog')) },
  { id: 'share', label: 'Share', icon: Share2, Body: lazy(() => import('./share/ShareDialog')) },
  {
    id: 'export',
    label: 'Export',
    icon: Download,
    Body: lazy(() => import('./export/ExportDialog')),
  },
] as const;

export function FileActions() {
  const { open } = useFileDialog();
  const Body = ACTIONS.find(({ id }) => id === open)?.Body;
  return (
    <>
      {ACTIONS.map(({ id, label, icon }) => (
        <Button key={id} look="quiet" icon={icon} onClick={() => showDialog(id)}>
          <span className="max-lg:sr-only">{label}</span>
        </Button>
      ))}
      <Suspense>{Body && <Body onClose={() => showDialog(null)} />}</Suspense>
    </>
  );
}
