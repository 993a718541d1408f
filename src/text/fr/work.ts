import type en from "../en/work";
import type { WordList } from "../vocabulary";

export default {
  machining: "tourné(e)(s), selon (le )plan*, suivant (le )plan*, *dessin*",
  keyway: "*clavet*",
  drilling: "*perçage*, percé(e)(s), *taraud*, *fraisé*, *fraisage*, *méplat*, *chanfrein*, *ébavur*",
  coating: "*zingu*, *revêt*",
  heatTreatment: "*nitrur*, *tremp*, *recuit*",
  grinding: "*rectifi*, *redress*",
  certificate: "*rapport*, *attest*",
  assembly: "*assemblage*, *assemblé(e)(s), monté(e)(s)",
  preload: "*précharg*",
  doubleNut: "écrou double*",
  supportUnit: "*palier*, *roulement*",
  housing: "*boîtier*",
  coupling: "*accouplement*",
  motor: "moteur(s), volant*",
  wipers: "*racleur*, *soufflet*",
  lubrication: "*lubrif*, *graiss*",
  marking: "*marquage*",
  stainless: "inox*",
} satisfies WordList<keyof typeof en>;
