import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { messageOf } from '../state/notices';

/** Keeps a fault in one view from taking the others with it. */
export class ErrorBoundary extends Component<{ name: string; children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Message title={`${this.props.name} ran into an error`}>
        <p>{this.state.message}</p>
        <Button look="outlined" onClick={() => this.setState({ message: undefined })}>
          Try again
        </Button>
      </Message>
    );
  }
}
