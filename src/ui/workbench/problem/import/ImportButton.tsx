import { FolderOpen } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { Button } from '../../../controls/Button';
import { startImport, useImport, usePasteAndDrop } from './importing';

const ImportDialog = lazy(() => import('./ImportDialog'));

export function ImportButton() {
  const { source } = useImport();
  usePasteAndDrop();
  return (
    <>
      <Button
        small
        icon={FolderOpen}
        className="col-span-3"
        onClick={() => startImport({ content: '' })}
      >
        Open or paste
      </Button>
      <Suspense>{source && <ImportDialog source={source} />}</Suspense>
    </>
  );
}
