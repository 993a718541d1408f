import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Notice } from "./Notice";
import { TabPage } from "./TabPage";

interface BoundaryState {
  readonly fault?: string;
}

/** Keeps a fault in one tab, or a tab that did not load, from blanking the whole pane. */
export class Boundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { fault: String(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <TabPage>
        <Notice intent="error" action={<Button onClick={() => location.reload()}>Reload</Button>}>
          This tab could not be shown ({this.state.fault}). Check your connection and reload. Your workbook is
          not affected.
        </Notice>
      </TabPage>
    );
  }
}
