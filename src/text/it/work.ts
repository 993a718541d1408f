import type en from "../en/work";
import type { WordList } from "../vocabulary";

export default {
  machining: "*tornit*, *disegno*",
  keyway: "*chiavett*, *linguett*",
  drilling: "forat*, foro, fori, *fresat*, *smuss*, *sbavat*",
  coating: "*cromat*, *nichel*, *fosfat*, *rivest*, *vernici*",
  heatTreatment: "*tempra*, *ricott*",
  grinding: "*rettific*, *raddrizz*, *lucidat*",
  certificate: "*collaud*",
  assembly: "*assemblat*, *montaggio*, montat*",
  preload: "*precaric*",
  doubleNut: "chiocciola doppia, doppia chiocciola",
  supportUnit: "supporto, supporti, *cuscinett*",
  housing: "porta chiocciol*",
  coupling: "giunto, giunti",
  motor: "motore, motori",
  wipers: "*raschiator*, *soffiett*",
  lubrication: "*ingrass*",
  marking: "*marcat*",
} satisfies WordList<keyof typeof en>;
