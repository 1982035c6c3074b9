import { Component, type ReactNode } from 'react';
import { STARTER } from '../../formats/document';
import { messageOf } from '../../model/inputError';
import { currentDoc } from '../../state/document';
import { navigate } from '../../state/location';
import { openDoc } from '../../state/open';
import { showDialog } from '../../state/saved/dialog';
import { isSafe } from '../../state/saved/drafts';
import { Button } from '../controls/Button';
import { downloadDoc } from '../files/downloadDoc';
import { endImport } from '../workbench/problem/import/importing';

interface State {
  failure: string | null;
  safe: boolean;
}

/** After a rendering error, offers ways back that all keep the document. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { failure: null, safe: false };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override componentDidCatch() {
    this.setState({ safe: isSafe() });
  }

  private back = () => {
    showDialog(null);
    endImport();
    navigate('#/');
    this.setState({ failure: null });
  };

  private startOver = () => {
    this.back();
    openDoc(STARTER);
  };

  override render() {
    const { failure, safe } = this.state;
    if (failure === null) return this.props.children;
    return (
      <main className="panel mx-auto mt-16 grid max-w-lg grid-cols-1 gap-3 p-5">
        <h1 className="text-lg font-semibold">This view could not be shown</h1>
        <p role="alert">
          {safe ? 'Your work is saved.' : 'Your work is still here, but not saved: download it.'}
        </p>
        <p className="font-mono text-xs break-words text-muted">{failure}</p>
        <div className="flex flex-wrap gap-2">
          <Button look="primary" autoFocus onClick={this.back}>
            Back to the workbench
          </Button>
          <Button onClick={() => downloadDoc(currentDoc())}>Download my work</Button>
          {safe && <Button onClick={() => window.location.reload()}>Reload</Button>}
          {safe && <Button onClick={this.startOver}>Put it under Saved and start afresh</Button>}
        </div>
      </main>
    );
  }
}
