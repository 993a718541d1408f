import type { ReactElement } from "react";
import { orderText, type PartsList } from "../../../src/sales/inquiry/parts-list";
import { useLayout } from "../../ui/layout";

export function PartsTable({ list }: { readonly list: PartsList }): ReactElement {
  const [layout, code] = [useLayout(), orderText(list)];
  return (
    <>
      <table aria-label="Parts list" className={layout.table}>
        <tbody>
          {list.parts.map(({ quantity, kind, name, remark }) => (
            <tr key={kind + name}>
              <th scope="row" style={{ width: "38%" }}>
                {quantity} × {kind}
              </th>
              <td>
                <b>{name}</b>
                {remark && `, ${remark}`}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {code && <p className={layout.code}>{code}</p>}
    </>
  );
}
