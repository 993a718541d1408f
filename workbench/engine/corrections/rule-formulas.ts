import { FormulaDependencyTreeType, FormulaDependencyTreeVirtual } from "@univerjs/engine-formula";

const cellsFilled = FormulaDependencyTreeVirtual.prototype.toRTreeItem;

/**
 * Univer takes a conditional format's formula for one that fills cells, counted from A1, and so finds circular
 * references where there are none.
 */
export function letRulesFillNoCells(): void {
  FormulaDependencyTreeVirtual.prototype.toRTreeItem = function () {
    return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : cellsFilled.call(this);
  };
}
