import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { checkText, codeTokens, type OrderCheck, readOrder } from "../../../src/core";
import { ScrewSheetError } from "../../../src/errors";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { ordersIn } from "../../../src/sales/order/orders";

const useStyles = makeStyles({
  code: {
    display: "block",
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightSemibold,
    userSelect: "all",
  },
  token: { fontFamily: tokens.fontFamilyMonospace, whiteSpace: "nowrap", width: "1%" },
});

interface CodeCardProps {
  readonly code: string;
  readonly check: OrderCheck | ScrewSheetError;
  readonly isExplained: boolean;
}

/** The code, whether it is offered, and what each of its tokens says. */
export function CodeCard({ code, check, isExplained }: CodeCardProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const order = ordersIn(code)[0] ?? readOrder(code);
  return (
    <>
      <output aria-label="Order code" className={mergeClasses(layout.code, styles.code)}>
        {code}
      </output>
      {check instanceof ScrewSheetError ? (
        <Notice intent="error">{check.message}</Notice>
      ) : (
        check.verdict !== "OK" && (
          <Notice intent={check.verdict === "Not offered" ? "error" : "warning"}>{checkText(check)}</Notice>
        )
      )}
      <Disclosure title="What the code says" open={isExplained}>
        <table className={layout.table} aria-label="Tokens of the code">
          <tbody>
            {codeTokens(order).map(([text, meaning], index) => (
              <tr key={index}>
                <th scope="row" className={styles.token}>
                  {text}
                </th>
                <td>{meaning}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Disclosure>
    </>
  );
}
