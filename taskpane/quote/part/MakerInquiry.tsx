import type { ReactElement } from "react";
import { usePane } from "../../pane";
import { inquirySheet, type InquirySubject } from "../../sheets/inquiry";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import type { Task } from "../../ui/task";
import { TaskButton } from "../../ui/TaskControls";
import { ordersIn } from "../../../src/sales/order/orders";

interface MakerInquiryProps {
  readonly code: string | undefined;
  readonly quantity: number | undefined;
  readonly task: Task;
}

export function MakerInquiry({ code, quantity, task }: MakerInquiryProps): ReactElement {
  const layout = useLayout();
  const { workbook, axis } = usePane();
  const [order] = code ? ordersIn(code) : [];
  // The catalog row of a screw alone is that of any of its nuts.
  const nutless = {
    nut_type: undefined,
    circuits: undefined,
    wipers: undefined,
    static_N: undefined,
    dynamic_N: undefined,
  };
  const part =
    order?.part && (order.part.nut_type === order.nut ? order.part : { ...order.part, ...nutless });
  const subject: InquirySubject = order
    ? { part, code, lengthMm: order.lengthMm, accuracy: order.accuracy, quantity }
    : { part: axis?.part };
  const name = subject.code ?? subject.part?.part;

  async function insert(): Promise<string> {
    const { sheet } = await workbook.addSheet(inquirySheet(axis, subject, new Date()));
    return `Complete the marked cells on the sheet "${sheet}".`;
  }

  return (
    <Disclosure title="Inquiry to a maker">
      <p className={layout.muted}>
        A form with the facts that a maker asks for{name && `, about ${name}`}.{" "}
        {axis
          ? "The load case comes from the Size tab."
          : "Fill in the Size tab first to have the load case entered."}
      </p>
      <div>
        <TaskButton task={task} work={insert}>
          Insert inquiry sheet
        </TaskButton>
      </div>
    </Disclosure>
  );
}
